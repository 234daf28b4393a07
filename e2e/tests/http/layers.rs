//! The server's structure, read from its source.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use proc_macro2::{TokenStream, TokenTree};
use syn::{Item, UseTree, Visibility};
use tariffa_e2e::repository;

/// Each may use those before it.
const LAYERS: [&str; 5] = ["platform", "records", "gateways", "workflows", "app"];

type ModulePath = Vec<String>;

#[derive(Default)]
struct Module {
    /// The path behind each name that a `use` brings in; a glob's name is `*`.
    imports: Vec<(String, ModulePath)>,
    /// Those of them that it only passes on.
    exports: BTreeSet<String>,
    /// Every `a::b` in its code, macros included.
    paths: Vec<ModulePath>,
    strings: Vec<String>,
}

struct Source(BTreeMap<ModulePath, Module>);

fn flatten(tree: &UseTree, mut path: ModulePath, found: &mut Vec<(String, ModulePath)>) {
    match tree {
        UseTree::Path(step) => flatten(&step.tree, [path, vec![step.ident.to_string()]].concat(), found),
        UseTree::Group(group) => group.items.iter().for_each(|item| flatten(item, path.clone(), found)),
        UseTree::Glob(_) => found.push(("*".to_owned(), path)),
        UseTree::Name(name) => {
            path.extend((name.ident != "self").then(|| name.ident.to_string()));
            found.push((path.last().unwrap().clone(), path));
        }
        UseTree::Rename(name) => {
            found.push((name.rename.to_string(), [path, vec![name.ident.to_string()]].concat()))
        }
    }
}

impl Module {
    fn parse(text: &str) -> Self {
        let mut module = Self::default();
        for item in syn::parse_file(text).unwrap().items {
            match item {
                Item::Use(import) => {
                    let mut found = Vec::new();
                    flatten(&import.tree, Vec::new(), &mut found);
                    if !matches!(import.vis, Visibility::Inherited) {
                        module.exports.extend(found.iter().map(|(name, _)| name.clone()));
                    }
                    module.imports.extend(found);
                }
                Item::Mod(_) => {}
                code => module.scan(quote::ToTokens::into_token_stream(code)),
            }
        }
        module
    }

    fn scan(&mut self, tokens: TokenStream) {
        let (mut path, mut colons) = (Vec::new(), 0);
        for token in tokens {
            match &token {
                TokenTree::Punct(mark) if mark.as_char() == ':' => colons += 1,
                TokenTree::Ident(name) if std::mem::take(&mut colons) == 2 => path.push(name.to_string()),
                other => {
                    self.paths.push(std::mem::take(&mut path));
                    match other {
                        TokenTree::Ident(name) => path.push(name.to_string()),
                        TokenTree::Group(group) => self.scan(group.stream()),
                        TokenTree::Literal(text) => self.strings.push(text.to_string()),
                        TokenTree::Punct(_) => {}
                    }
                    colons = 0;
                }
            }
        }
        self.paths.push(path);
        self.paths.retain(|path| path.len() > 1);
    }
}

impl Source {
    fn of_server() -> Self {
        let mut source = Self(BTreeMap::new());
        source.read(&repository("crates/api/src"), &[]);
        source
    }

    fn read(&mut self, folder: &Path, parent: &[String]) {
        for entry in fs::read_dir(folder).unwrap() {
            let file = entry.unwrap().path();
            let name = file.file_stem().unwrap().to_str().unwrap().to_owned();
            let own = (name != "mod" && name != "main").then_some(name);
            let path: ModulePath = parent.iter().cloned().chain(own).collect();
            if file.is_dir() {
                self.read(&file, &path);
            } else if file.extension().is_some_and(|extension| extension == "rs") {
                self.0.insert(path, Module::parse(&fs::read_to_string(file).unwrap()));
            }
        }
    }

    /// The module that defines what `path` names, past any re-exports; `None` outside the crate.
    fn resolve(&self, from: &ModulePath, path: &[String]) -> Option<ModulePath> {
        let mut at = from.clone();
        for (index, name) in path.iter().enumerate() {
            let child = [at.clone(), vec![name.clone()]].concat();
            let import = self.0[&at].imports.iter().find(|(own, to)| own == name && to[0] != *name);
            at = match (name.as_str(), import) {
                ("crate", _) => Vec::new(),
                ("self", _) => at,
                ("super", _) => at[..at.len() - 1].to_vec(),
                _ if self.0.contains_key(&child) => child,
                (_, Some((_, to))) => return self.resolve(&at, &[to, &path[index + 1..]].concat()),
                _ => return (index > 0).then_some(at),
            };
        }
        Some(at)
    }

    /// Which file uses which.
    fn uses(&self) -> BTreeSet<(ModulePath, ModulePath)> {
        let mut uses = BTreeSet::new();
        for (from, module) in &self.0 {
            let imported = module.imports.iter().filter(|(name, _)| !module.exports.contains(name));
            // A module that is only imported counts through the paths that start with it.
            let items = imported
                .filter_map(|(name, path)| self.resolve(from, path).filter(|to| to.last() != Some(name)));
            let named = module.paths.iter().filter_map(|path| self.resolve(from, path));
            uses.extend(items.chain(named).filter(|to| to != from).map(|to| (from.clone(), to)));
        }
        uses
    }

    /// The uses that lie on a cycle between the files and subfolders of one folder.
    fn cycles(&self) -> BTreeSet<String> {
        let mut edges = BTreeSet::new();
        for (from, to) in self.uses() {
            let shared = from.iter().zip(&to).take_while(|(one, other)| one == other).count();
            let entry = |path: &ModulePath| {
                path[..path.len().min(shared + 1)].join("/") + if path.len() == shared { "/mod" } else { "" }
            };
            edges.insert((entry(&from), entry(&to)));
        }
        let reaches = |start: &String, goal: &String| {
            let (mut seen, mut open) = (BTreeSet::new(), vec![start]);
            while let Some(at) = open.pop() {
                open.extend(
                    edges.iter().filter(|(from, to)| from == at && seen.insert(to)).map(|(_, to)| to),
                );
            }
            seen.contains(goal)
        };
        edges
            .iter()
            .filter(|(from, to)| reaches(to, from))
            .map(|(from, to)| format!("{from} uses {to}"))
            .collect()
    }
}

#[test]
fn a_layer_uses_only_those_below_it() {
    let uses = Source::of_server().uses();
    let layer = |path: &ModulePath| {
        LAYERS.iter().position(|layer| *layer == path[0]).unwrap_or_else(|| panic!("{path:?} is in no layer"))
    };
    let upwards: Vec<_> =
        uses.iter().filter(|(from, to)| !from.is_empty() && layer(from) < layer(to)).collect();
    assert!(upwards.is_empty(), "{upwards:#?}");
    assert!(uses.len() > 500, "only {} uses were found", uses.len());
}

#[test]
fn imports_form_no_cycle_in_any_folder() {
    let cycles = Source::of_server().cycles();
    assert!(cycles.is_empty(), "{cycles:#?}");
}

#[test]
fn a_cycle_is_found_through_a_re_export_and_inside_a_macro() {
    let files = [
        ("", ""),
        ("f", "pub use a::A; pub use b::b;"),
        ("f/a", "pub struct A; fn a() { vec![super::b()]; }"),
        ("f/b", "use super::A; pub fn b() -> A { A }"),
    ];
    let modules = files
        .map(|(path, text)| (path.split_terminator('/').map(str::to_owned).collect(), Module::parse(text)));
    assert_eq!(Vec::from_iter(Source(modules.into()).cycles()), ["f/a uses f/b", "f/b uses f/a"]);
}

#[test]
fn each_table_is_written_by_one_folder_below_the_workflows() {
    let mut writers = BTreeMap::<String, BTreeSet<String>>::new();
    for (path, module) in &Source::of_server().0 {
        for text in &module.strings {
            let words: Vec<_> = text
                .split(|c: char| !c.is_alphanumeric() && c != '_')
                .filter(|word| !word.is_empty())
                .collect();
            for three in words.windows(3) {
                if let ["insert", "into", table] | ["delete", "from", table] | ["update", table, "set"] =
                    three
                {
                    writers.entry((*table).to_owned()).or_default().insert(path[..2].join("/"));
                }
            }
        }
    }
    assert!(writers.len() > 40, "only {} tables were found", writers.len());
    // Deliveries and their jobs are written with the event, and every cached edit raises the revision.
    let shared = [
        ("installation", "platform/tx"),
        ("jobs", "records/events"),
        ("jobs", "records/webhooks"),
        ("webhook_deliveries", "records/events"),
    ];
    for (table, mut folders) in writers {
        folders.retain(|folder| !shared.contains(&(&table, folder)));
        let is_low =
            folders.iter().all(|folder| !folder.starts_with("workflows") && !folder.starts_with("app"));
        assert!(folders.len() == 1 && is_low, "{table} is written by {folders:?}");
    }
}
