//! Tokens to lines: what each line holds, its values, and what the names say about them.

use super::characters::{Class, has_letter};
use super::lex::{Kind, Lexer, Token, TokenLine};
use super::names::{Dealer, Name, Names, Role};
use super::page::{Holds, Line, MOST, Page, too_large};
use super::thousands;
use crate::parse::json;
use crate::parse::number::{is_digit, whole_number};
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

/// Says what a line holds. Words that serve as labels become labels, and the reverse.
fn classify(line: &mut TokenLine) -> Holds {
    let tokens = &mut line.tokens;
    if !tokens.iter().any(Token::is_number) {
        return if names_of_heading(tokens).count() > 0 { Holds::Heading } else { Holds::Words };
    }
    if tokens.iter().all(Token::is_number) {
        return classify_numbers(line);
    }
    if tokens.iter().all(|token| !token.is_word() || token.name().is_some()) {
        label_with_bare_names(tokens);
    }
    if tokens[0].is_number() {
        return classify_numbers_with_words(line);
    }
    classify_words_with_numbers(tokens)
}

fn classify_numbers(line: &TokenLine) -> Holds {
    let TokenLine { tokens, marks, .. } = line;
    let unusual = [Class::Bar, Class::Opening, Class::Closing, Class::ListComma, Class::ZeroWidth];
    if tokens.len() == 1 && marks.has(Class::Opening) && marks.has(Class::Closing) {
        // `(1)` numbers what follows.
        Holds::Words
    } else if marks.has_comment {
        Holds::Commented
    } else if !marks.has_any(&unusual) && tokens.iter().all(is_plainly_spelled) {
        Holds::Plain
    } else {
        Holds::Numbers
    }
}

fn is_plainly_spelled(token: &Token) -> bool {
    let text = token.at.text;
    let has_only = |is_mark: fn(char) -> bool| text.chars().all(|c| is_digit(c) || is_mark(c));
    matches!(token.kind, Kind::Digits(_))
        || has_only(|c| matches!(c, '"' | ',' | ' '))
        || (has_only(|c| matches!(c, '"' | '+' | ' ')) && whole_number(text).is_some())
}

/// A line that starts with a number is a row, and its words are damaged values. Only names may
/// label what follows them.
fn classify_numbers_with_words(line: &mut TokenLine) -> Holds {
    for token in &mut line.tokens {
        if token.kind == Kind::Label(Names::default()) {
            token.kind = Kind::Word(None);
        }
    }
    let tokens = &line.tokens[..];
    if !tokens.iter().any(Token::is_word) {
        return Holds::Labelled;
    }
    // As in `2nd half`.
    let is_ordinal = matches!(tokens, [first, second]
        if has_letter(first.at.text) && !second.at.text.contains(is_digit));
    if is_ordinal || line.marks.starts_with_bracket {
        return words(tokens);
    }
    if line.marks.has_comment { Holds::Commented } else { Holds::Numbers }
}

/// A line that starts with a label or a word, and has a number further on.
fn classify_words_with_numbers(tokens: &mut Vec<Token>) -> Holds {
    let leading = tokens.iter().take_while(|token| !token.is_number()).count();
    let (before, after) = tokens.split_at(leading);
    if before[leading - 1].is_label() {
        let is_skipped = |token: &Token| token.is_word();
        let labels = Vec::from_iter(before.iter().copied().filter(|token| !is_skipped(token)));
        tokens.splice(..leading, labels);
        return Holds::Labelled;
    }
    // Any words label three numbers or more.
    if after.len() >= 3 && after.iter().all(Token::is_number) && has_letter(before[0].at.text) {
        let label = Token { kind: Kind::Label(names_of_phrase(before)), at: before[0].at };
        tokens.splice(..leading, [label]);
        return Holds::Labelled;
    }
    // Both cells of a damaged row, such as `l2 18`, have digits.
    if tokens.len() == 2 && tokens[0].at.text.contains(is_digit) {
        return Holds::Numbers;
    }
    words(tokens)
}

fn words(tokens: &[Token]) -> Holds {
    match tokens {
        [.., word, s, t] if s.is_number() && t.is_number() && has_letter(word.at.text) => {
            Holds::WordsAndPair
        }
        _ => Holds::Words,
    }
}

/// Names need no `:` or `=` on a line that has no other words, such as `N 4 M 20 K 2`.
fn label_with_bare_names(tokens: &mut Vec<Token>) {
    if !tokens.iter().any(Token::is_word) || !tokens[tokens.len() - 1].is_number() {
        return;
    }
    let runs = tokens.chunk_by(|one, next| one.is_word() && next.is_word());
    let labelled = runs.map(|run| match run[0].is_word() {
        true => Token { kind: Kind::Label(names_of_phrase(run)), at: run[0].at },
        false => run[0],
    });
    *tokens = labelled.collect();
}

/// The names of the last label that has any, or else those among the words.
fn names_of_phrase(tokens: &[Token]) -> Names {
    for token in tokens.iter().rev() {
        if let Kind::Label(names) = token.kind
            && names.count() > 0
        {
            return names;
        }
    }
    Names::in_phrase(tokens.iter().map(Token::name))
}

/// A heading may have one more word for each name, but no signs, as `K < N` has.
fn names_of_heading(tokens: &[Token]) -> Names {
    let names = names_of_phrase(tokens);
    if names.count() == 0 {
        return names;
    }
    let mut other_words = tokens.iter().filter(|token| token.kind == Kind::Word(None));
    if other_words.clone().count() > names.count() {
        return Names::default();
    }
    if other_words.all(|word| has_letter(word.at.text)) { names } else { Names::default() }
}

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
