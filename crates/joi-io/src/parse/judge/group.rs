//! Tokens to lines: what each line holds, its values, and what the names say about them.

use super::characters::Class;
use super::classify::{classify, names_of_heading};
use super::lex::{Kind, Lexer, Token, TokenLine};
use super::names::{Dealer, Name, Role};
use super::page::{Holds, Line, MOST, Page, too_large};
use super::thousands;
use crate::parse::json;
use crate::parse::value::Value;
use crate::report::{Span, Step};

/// Stops where JSON starts, which it can do only above the first plain line.
pub(in crate::parse) fn page_above_json(input: Span) -> Step<Page> {
    group(input, true)
}

pub(in crate::parse) fn whole_page(input: Span) -> Step<Page> {
    group(input, false)
}

fn group(input: Span, mut may_be_json: bool) -> Step<Page> {
    let mut page = Page {
        input,
        lines: Vec::new(),
        values: Vec::new(),
        roles: Vec::new(),
        has_lists: false,
        doubtful_commas: Vec::new(),
        json: None,
    };
    let (mut lexer, mut dealer) = (Lexer::new(input), Dealer::default());
    while let Some(rest) = lexer.skip_blank_lines() {
        if may_be_json && json::starts(rest.text) {
            page.json = Some(rest);
            break;
        }
        let line = lexer.line()?;
        let holds = add_line(&mut page, line, &mut dealer);
        may_be_json &= holds != Holds::Plain;
        if page.lines.len() > MOST {
            return Err(too_large("lines").at(line.at));
        }
        if page.values.len() > MOST {
            return Err(too_large("values").at(line.at));
        }
    }
    page.has_lists = [Name::S, Name::T].iter().all(|&name| page.roles.contains(&Role::Named(name)));
    Ok(page)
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
            page.doubtful_commas.extend(doubt);
        }
    }
    page.lines.push(Line {
        holds,
        is_list: line.marks.has_any(&[Class::Opening, Class::Closing, Class::ListComma]),
        is_table_row: thousands::is_table_row(line),
        bytes: line.at.start as u32..line.at.end() as u32,
        values: first_value..page.values.len() as u32,
    });
    holds
}

/// Adds the values of a line, each with what the names say about it.
fn add_values(page: &mut Page, tokens: &[Token], holds: Holds, dealer: &mut Dealer) {
    let labels = tokens.iter().filter(|token| token.is_label()).count();
    let values = tokens.len() - labels;
    // A line that is too short for the heading above it may be a title, which takes no sizes.
    let mut takes_sizes = holds == Holds::Plain || !dealer.is_too_short(values);
    for token in tokens {
        let value = match token.kind {
            Kind::Label(names) => {
                takes_sizes |= names.sizes() > 0;
                dealer.announce(names);
                // `K: 3 11` is the row of somebody called K.
                if (labels, names.count(), values) == (1, 1, 2) {
                    dealer.forget_sizes();
                }
                continue;
            }
            Kind::Digits(number) => Value::new(token.at, Some(number)),
            Kind::Numeric => Value::read(token.at),
            Kind::Word(_) => Value::new(token.at, None),
        };
        page.values.push(value);
        page.roles.push(if takes_sizes { dealer.deal() } else { dealer.role_of_times() });
    }
    if labels > 1 {
        let first = page.roles.len() - values;
        dealer.settle_pairs(&mut page.roles[first..]);
    }
}
