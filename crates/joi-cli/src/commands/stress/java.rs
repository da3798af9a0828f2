//! What it takes to compile a Java file once, and then to run its class.

use std::path::{Path, PathBuf};
use std::{env, fs};

use joi_process::shell::RENAME;

use super::hints::Route;

/// The `options` are those that `java` was given before `file`.
pub fn route(file: &Path, options: &[String]) -> Option<Route> {
    let outline = Outline::of(&String::from_utf8_lossy(&fs::read(file).unwrap_or_default()));
    let stem = file.file_stem()?.to_string_lossy().into_owned();
    let Options { mut javac, mut java, mut class_path } = Options::sort(options);

    let mut preparations = Vec::new();
    let mut source = file.to_string_lossy().into_owned();
    // `javac` refuses a public class in a file of another name.
    if let Some(class) = outline.public_class.filter(|class| *class != stem) {
        let renamed = file.with_file_name(class + ".java").to_string_lossy().into_owned();
        let rename = RENAME.iter().map(|&word| word.to_owned());
        preparations.push(rename.chain([source, renamed.clone()]).collect());
        source = renamed;
    }

    let mut class = outline.main_class.unwrap_or(stem);
    let mut folder = file.parent().filter(|it| *it != Path::new("")).unwrap_or(Path::new("."));
    if let Some(package) = outline.package {
        // `-d` makes the folders in which `java` looks for a package.
        javac.extend(["-d".to_owned(), ".".to_owned()]);
        folder = Path::new(".");
        class = format!("{package}.{class}");
    }
    javac.push(source);
    preparations.push(javac);

    class_path.insert(0, folder.to_owned());
    let class_path = env::join_paths(class_path).ok()?.to_string_lossy().into_owned();
    java.extend(["-cp".to_owned(), class_path, class]);
    Some(Route { preparations, run: java })
}

/// The first words of the two commands, and where else classes are looked for.
struct Options {
    javac: Vec<String>,
    java: Vec<String>,
    class_path: Vec<PathBuf>,
}

impl Options {
    fn sort(options: &[String]) -> Self {
        let (mut javac, mut java) = (vec!["javac".to_owned()], vec!["java".to_owned()]);
        let mut class_path = Vec::new();
        let mut words = options.iter().map(String::as_str);
        while let Some(word) = words.next() {
            let (name, attached) = match word.split_once('=') {
                Some((name, value)) => (name, Some(value)),
                None => (word, None),
            };
            let mut value = || attached.or_else(|| words.next()).unwrap_or_default().to_owned();
            match name {
                "--source" => javac.extend(["--release".to_owned(), value()]),
                "-cp" | "-classpath" | "--class-path" => {
                    let paths = value();
                    class_path = env::split_paths(&paths).collect();
                    javac.extend(["-cp".to_owned(), paths]);
                }
                "--enable-preview" => {
                    javac.push(word.to_owned());
                    java.push(word.to_owned());
                }
                _ => java.push(word.to_owned()),
            }
        }
        Self { javac, java, class_path }
    }
}

/// The names that a source file declares.
#[derive(Default)]
struct Outline {
    package: Option<String>,
    /// The outer class that is public.
    public_class: Option<String>,
    /// The first with a `void main`, as `java` names it: `Outer$Inner`.
    main_class: Option<String>,
}

impl Outline {
    fn of(code: &str) -> Self {
        let code = without_comments_and_texts(code);
        let mut outline = Self::default();
        // For each brace that is open, the class whose body it starts.
        let mut open: Vec<Option<&str>> = Vec::new();
        for piece in code.split_inclusive([';', '{', '}']) {
            let is_in_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '$' | '.');
            let words = Vec::from_iter(piece.split(|c| !is_in_word(c)).filter(|it| !it.is_empty()));
            if let ["package", name] = words[..] {
                outline.package = Some(name.to_owned());
            }
            if outline.main_class.is_none() && words.windows(2).any(|it| it == ["void", "main"]) {
                let classes: Option<Vec<&str>> = open.iter().copied().collect();
                outline.main_class = classes.filter(|it| !it.is_empty()).map(|it| it.join("$"));
            }
            if piece.ends_with('{') {
                let class = declared_class(&words);
                if open.is_empty() && words.contains(&"public") {
                    outline.public_class = class.map(str::to_owned);
                }
                open.push(class);
            } else if piece.ends_with('}') {
                open.pop();
            }
        }
        outline
    }
}

fn declared_class<'a>(words: &[&'a str]) -> Option<&'a str> {
    let keywords = ["class", "interface", "enum", "record"];
    words.windows(2).find(|pair| keywords.contains(&pair[0])).map(|pair| pair[1])
}

/// With a space for each comment, string and character.
fn without_comments_and_texts(code: &str) -> String {
    let marks = [["//", "\n"], ["/*", "*/"], ["\"\"\""; 2], ["\""; 2], ["'"; 2]];
    let mut kept = String::new();
    let mut rest = code.chars();
    loop {
        let text = rest.as_str();
        let Some([start, end]) = marks.iter().find(|[start, _]| text.starts_with(start)) else {
            match rest.next() {
                Some(c) => kept.push(c),
                None => return kept,
            }
            continue;
        };
        let has_escapes = !start.starts_with('/');
        rest = after_end(&text[start.len()..], end, has_escapes).chars();
        kept.push(' ');
    }
}

/// What follows the first `end` in `text`.
fn after_end<'a>(text: &'a str, end: &str, has_escapes: bool) -> &'a str {
    let mut rest = text.chars();
    loop {
        if let Some(after) = rest.as_str().strip_prefix(end) {
            return after;
        }
        match rest.next() {
            None => return "",
            Some('\\') if has_escapes => {
                rest.next();
            }
            Some(_) => {}
        }
    }
}

#[test]
fn the_class_with_main_is_found() {
    for (code, main_class) in [
        ("class Solution { public static void main(String[] args) {} }", Some("Solution")),
        (
            "class A { int[] a = {1}; } final class B<T> { static void main(String... a) {} }",
            Some("B"),
        ),
        ("class A { static class B { public static void main(String[] a) {} } }", Some("A$B")),
        ("/* class A { void main */ // class B {\nclass C { void main() {} }", Some("C")),
        (r#"class A { char c = '}', d = '\''; String s = "\"}"; void main() {} }"#, Some("A")),
        (
            "class A { String s = \"\"\"\n\"}\n\"\"\"; Object c = A.class; void main() {} }",
            Some("A"),
        ),
        ("void main() {}", None),
        ("class A { \"void main", None),
    ] {
        assert_eq!(Outline::of(code).main_class.as_deref(), main_class, "{code}");
    }
}
