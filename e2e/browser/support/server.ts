// The real server, in a sandbox, on a database of its own.

import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";

export const PASSWORD = "a long sample passphrase";

export function required(variable: string): string {
  const value = process.env[variable];
  if (!value) throw new Error(`${variable} is not set; run the tests with \`./dev test-browser\`.`);
  return value;
}

async function administer(statement: string, url = required("TARIFFA_TEST_DATABASE_URL")): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}

export class Server {
  url = "";
  /** Everything that the server has printed. */
  log = "";
  private process?: ChildProcess;
  private readonly database = `browser_${randomUUID().replaceAll("-", "")}`;
  private readonly dataDir = mkdtempSync(join(tmpdir(), "tariffa-browser-"));

  /** The demo has its sample data, and a private cluster instead of the database. */
  constructor(
    private readonly settings: Record<string, string>,
    private readonly mode: "serve" | "demo" = "serve",
  ) {}

  async start(): Promise<void> {
    await administer(`CREATE DATABASE ${this.database}`);
    const flags = ["--sandbox", "--listen", "127.0.0.1:0", "--web-dir", required("TARIFFA_WEB_DIR")];
    const child = spawn(required("TARIFFA_BIN"), [this.mode, ...flags], { env: this.environment() });
    this.process = child;
    this.url = await new Promise((resolve, reject) => {
      const record = (output: Buffer) => {
        this.log += output;
        const address = /Tariffa is listening on (http:\/\/[\d.:]+)\s/.exec(this.log)?.[1];
        if (address) resolve(address);
      };
      child.stdout.on("data", record);
      child.stderr.on("data", record);
      child.on("error", reject);
      child.on("exit", () => reject(new Error(`The server stopped:\n${this.log}`)));
    });
  }

  /** Adds a member of staff whose password is `PASSWORD`. */
  addStaff(username: string, role: string): void {
    this.command(["staff", "add", username, "--role", role], PASSWORD);
  }

  /** Runs a subcommand against this server's database, and throws if it fails. */
  command(words: string[], input = ""): string {
    return execFileSync(required("TARIFFA_BIN"), words, { env: this.environment(), input, encoding: "utf8" });
  }

  /** For a state that would take hours of real time to arise. */
  sql(statements: string): Promise<void> {
    return administer(statements, this.environment().DATABASE_URL);
  }

  /** From now on a pending payment goes straight to staff, as if the gateway had been asked for days. */
  giveUpOnPayments(): Promise<void> {
    return this.sql(`
      create function give_up() returns trigger language plpgsql as $$ begin
        new.check_at := null;
        new.needs_attention := new.status = 'pending';
        return new;
      end $$;
      create trigger give_up before insert or update on payments for each row execute function give_up()`);
  }

  async stop(): Promise<void> {
    // The demo must get the chance to stop its cluster.
    if (this.process?.kill(this.mode === "demo" ? "SIGTERM" : "SIGKILL")) await once(this.process, "exit");
    await administer(`DROP DATABASE IF EXISTS ${this.database} WITH (FORCE)`);
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  private environment(): NodeJS.ProcessEnv {
    const url = new URL(required("TARIFFA_TEST_DATABASE_URL"));
    url.pathname = this.database;
    // Nothing is inherited, so that a developer's own Stripe keys or mail server cannot be reached.
    return {
      PATH: process.env.PATH,
      DATABASE_URL: url.href,
      TARIFFA_DATA_DIR: this.dataDir,
      ...this.settings,
    };
  }
}
