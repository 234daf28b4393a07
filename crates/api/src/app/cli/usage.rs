//! Says what is wrong with a flag or variable in one line, which suits a service's log.

use clap::{
    Arg, Command,
    error::{ContextKind, ErrorKind},
};

/// Prints help, the version or the mistake, and exits as clap would.
pub fn exit(error: &clap::Error, mut command: Command) -> ! {
    if !error.use_stderr() || error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand {
        error.exit();
    }
    let rendered = error.render().to_string();
    let lines =
        rendered.lines().take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more"));
    let mut line = lines.map(str::trim).filter(|line| !line.is_empty()).collect::<Vec<_>>().join(" ");

    command.build();
    for argument in arguments(&command) {
        let (Some(flag), Some(variable)) = (argument.get_long(), argument.get_env()) else { continue };
        let shown = argument.to_string();
        let is_culprit = error.get(ContextKind::InvalidArg).is_some_and(|name| name.to_string() == shown);
        if let Some(value) = error.get(ContextKind::InvalidValue)
            && is_culprit
            && argument.is_hide_env_values_set()
        {
            line = line.replace(&format!(" '{value}'"), "");
        }
        let both = format!("{} (--{flag})", variable.display());
        line = line.replace(&format!("'{shown}'"), &both).replace(&format!(" {shown}"), &format!(" {both}"));
    }
    eprintln!("tariffa: {} (see --help)", line.trim_start_matches("error: "));
    std::process::exit(error.exit_code())
}

fn arguments(command: &Command) -> Vec<&Arg> {
    command.get_arguments().chain(command.get_subcommands().flat_map(arguments)).collect()
}
