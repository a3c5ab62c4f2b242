export default async function tearDown(): Promise<void> {
  await (globalThis as { stopSandbox?: () => Promise<unknown> }).stopSandbox?.();
}
