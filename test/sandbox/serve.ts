import { existsSync } from "node:fs";
import { ADDIN_FOLDER, startServer } from "./server";

const DEFAULT_PORT = 3100;

async function main() {
  if (!existsSync(ADDIN_FOLDER)) throw new Error("The add-in is not built. Run: npm run sandbox");
  const port = Number(process.env.PORT || DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new Error(`PORT is "${process.env.PORT}". Use a whole number from 0 to 65535.`);
  const { url } = await startServer({ port });
  console.log(`Sandbox: ${url}`);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
