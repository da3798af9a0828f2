//! Tokens to lines: what each line holds, its values, and what the names say about them.

use super::characters::Class;
use super::classify::{classify, names_of_heading};
use super::lex::{Kind, Lexer, Token, TokenLine};
use super::names::{Dealer, Dealt, Name, Names};
use super::page::{Holds, Line, MOST, NamedSize, Page, too_large};
use super::thousands;
use crate::parse::json;
use crate::parse::value::Value;
use crate::report::{Span, Step, is_line_end};

/// What S or T on its own is taken for.
#[derive(Clone, Copy, PartialEq)]
enum LoneTime {
    List,
    Word,
    /// A word, except before a single number: `T 20` is as good as `T: 20`.
    WordOrLabel,
}

/// Which lines start JSON.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::parse) enum JsonStart {
    /// Those that open with a brace.
    Brace,
    /// Also those with a comment or a zero-width character before the brace.
    HiddenBrace,
}

/// Stops where JSON starts, which it can do only above the first plain line.
pub(in crate::parse) fn page_above_json(input: Span, json_start: JsonStart) -> Step<Page> {
    group(input, Some(json_start), LoneTime::List)
}

pub(in crate::parse) fn page_without_lists(input: Span) -> Step<Page> {
    group(input, None, LoneTime::Word)
}

pub(super) fn page_with_bare_labels(input: Span) -> Step<Page> {
    group(input, None, LoneTime::WordOrLabel)
}

fn group(input: Span, mut json_start: Option<JsonStart>, lone_time: LoneTime) -> Step<Page> {
    let mut page = Page {
        input,
        lines: Vec::new(),
        values: Vec::new(),
        roles: Vec::new(),
        named_sizes: Vec::new(),
        json: None,
    };
    let (mut lexer, mut dealer) = (Lexer::new(input), Dealer::default());
    while let Some(rest) = lexer.skip_blank_lines() {
        let is_json = match json_start {
            None => false,
            Some(JsonStart::Brace) => json::starts(rest.text),
            Some(JsonStart::HiddenBrace) => {
                let text = lexer.past_comments();
                !text.starts_with(is_line_end) && json::starts(text)
            }
        };
        if is_json {
            page.json = Some(rest);
            break;
        }
        let line = lexer.line()?;
        match lone_time {
            LoneTime::List => {}
            LoneTime::WordOrLabel if line.tokens.len() == 2 => {}
            LoneTime::Word | LoneTime::WordOrLabel => unname_bare_time(line),
        }
        let first_value = page.values.len();
        let holds = add_line(&mut page, line, &mut dealer);
        if lone_time != LoneTime::List {
            dealer.end_lists(&mut page.roles[first_value..]);
        }
        if holds == Holds::Plain {
            json_start = None;
        }
        if page.lines.len() > MOST {
            return Err(too_large("lines").at(line.at));
        }
        if page.values.len() > MOST {
            return Err(too_large("values").at(line.at));
        }
    }
    Ok(page)
}

/// Makes words of a line such as `T 1 2`, since only a name labels numbers without a `:` or `=`.
fn unname_bare_time(line: &mut TokenLine) {
    if let [first, numbers @ ..] = &mut line.tokens[..]
        && first.name().is_some_and(Name::is_time)
        && numbers.iter().all(Token::is_number)
    {
        first.kind = Kind::Word(None);
    }
}

fn add_line<'a>(page: &mut Page<'a>, line: &mut TokenLine<'a>, dealer: &mut Dealer) -> Holds {
    let doubt = thousands::join_groups(line);
    let mut holds = classify(line);
    if holds == Holds::Plain && doubt.is_some_and(|doubt| !doubt.text.is_ascii()) {
        // Wide commas between groups of three are more often prose than a table.
        holds = Holds::Numbers;
    }
    let first_value = page.values.len() as u32;
    match holds {
        Holds::Words | Holds::WordsAndPair => {}
        Holds::Heading => dealer.announce(names_of_heading(&line.tokens)),
        Holds::Plain | Holds::Numbers | Holds::Commented | Holds::Labelled => {
            add_values(page, &line.tokens, holds, dealer);
        }
    }
    let is_list = line.marks.has_any(&[Class::Opening, Class::Closing, Class::ListComma]);
    page.lines.push(Line {
        holds,
        is_list,
        has_listed_values: is_list && has_listed_values(line),
        is_table_row: thousands::is_table_row(line),
        bytes: line.at.start as u32..line.at.end() as u32,
        values: first_value..page.values.len() as u32,
    });
    holds
}

/// As in `12、18` or `(12, 18)`.
fn has_listed_values(line: &TokenLine) -> bool {
    let closes_at_end = |last: &Token| {
        let rest = line.at.between(last.at.end(), line.at.end()).text;
        rest.contains(|c| Class::of(c) == Class::Closing)
    };
    line.marks.has(Class::ListComma) || line.tokens.last().is_some_and(closes_at_end)
}

/// Adds the values of a line, each with what the names say about it.
fn add_values(page: &mut Page, tokens: &[Token], holds: Holds, dealer: &mut Dealer) {
    let labels = match holds {
        Holds::Plain => 0,
        _ => tokens.iter().filter(|token| token.is_label()).count(),
    };
    let values = tokens.len() - labels;
    let mut takes_sizes = dealer.offer(values, holds == Holds::Plain);
    for (index, token) in tokens.iter().enumerate() {
        let value = match token.kind {
            Kind::Label(names) => {
                takes_sizes |= names.sizes() > 0;
                dealer.announce(names);
                continue;
            }
            Kind::Digits(number) => Value::new(token.at, Some(number)),
            Kind::Numeric => Value::read(token.at),
            Kind::Word(_) => Value::new(token.at, None),
        };
        let Dealt { size, role } = dealer.deal(takes_sizes);
        if let Some(name) = size {
            let has_own_label = has_own_label(tokens, index);
            let naming = dealer.naming(label_before(tokens, index));
            page.named_sizes.push(NamedSize { at: page.values.len(), name, naming, has_own_label });
        }
        page.values.push(value);
        page.roles.push(role);
    }
    if labels > 1 {
        let first = page.roles.len() - values;
        dealer.settle_pairs(&mut page.roles[first..]);
    }
}

/// The names in the label right before the token at `index`, if there is such a label.
fn label_before(tokens: &[Token], index: usize) -> Option<Names> {
    match tokens[..index].last()?.kind {
        Kind::Label(names) => Some(names),
        _ => None,
    }
}

/// Whether the name of a size stands right before the token at `index`, and labels at most two
/// numbers.
fn has_own_label(tokens: &[Token], index: usize) -> bool {
    let numbers = &tokens[index..];
    let labels_three = numbers.len() >= 3 && numbers[..3].iter().all(Token::is_number);
    label_before(tokens, index).is_some_and(|names| names.sizes() > 0) && !labels_three
}
