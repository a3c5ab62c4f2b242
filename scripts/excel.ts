import { reportFailure } from "../src/cli/command-error";
import { launch } from "./commands/launch";

launch(process.argv.slice(2)).catch(reportFailure);
