//! C, Verilog and VHDL. A name that a language would refuse is mended, and a comment says how.

use super::distinct_names;
use crate::answer::{Answer, Form};
use crate::logic::cube::Cube;

const C_WORDS: &str = "alignas alignof asm auto bool break case char const constexpr continue default do double else enum extern false \
    float for goto if inline int long main nullptr register restrict return short signed sizeof static static_assert struct switch \
    thread_local true typedef typeof typeof_unqual union unsigned void volatile while linux unix";

/// SystemVerilog's, which include Verilog's.
const VERILOG_WORDS: &str = "accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin \
    bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos config const \
    constraint context continue cover covergroup coverpoint cross deassign default defparam design disable dist do edge else end endcase \
    endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface endmodule endpackage endprimitive endprogram \
    endproperty endsequence endspecify endtable endtask enum event eventually expect export extends extern final first_match for force \
    foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies \
    import incdir include initial inout input inside instance int integer interconnect interface intersect join join_any join_none large \
    let liblist library local localparam logic longint macromodule matches medium modport module nand negedge nettype new nexttime nmos \
    nor noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive priority program property \
    protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence rcmos real \
    realtime ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime \
    s_until s_until_with scalared sequence shortint shortreal showcancelled signed small soft solve specify specparam static string \
    strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on table tagged task this throughout time \
    timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until \
    until_with untyped use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard wire with within wone \
    wor wreal xnor xor";

/// VHDL-2008's, and the names that the entity itself uses.
const VHDL_WORDS: &str = "abs access after alias all and architecture array assert assume assume_guarantee attribute begin block body \
    buffer bus case component configuration constant context cover default disconnect downto else elsif end entity exit fairness file \
    for force function generate generic group guarded if impure in inertial inherit inout is label library linkage literal loop map mod \
    nand new next nor not null of on open or others out package parameter port postponed procedure process property protected pure \
    range record register reject release rem report restrict restrict_guarantee return rol ror select sequence severity shared signal \
    sla sll sra srl strong subtype then to transport type unaffected units until use variable vmode vprop vunit wait when while with \
    xnor xor ieee std work std_logic minimum dataflow";

struct Language {
    reserved: &'static str,
    ignores_case: bool,
    comment: &'static str,
    /// The constants 0 and 1.
    constants: [&'static str; 2],
    not: &'static str,
    and: &'static str,
    or: &'static str,
}

/// An answer in one language's names and operators.
struct Translation {
    /// Comment lines for the head of the file.
    preamble: String,
    inputs: Vec<String>,
    /// Each output's name and its expression.
    outputs: Vec<(String, String)>,
}

impl Language {
    fn key(&self, name: &str) -> String {
        if self.ignores_case { name.to_ascii_lowercase() } else { name.to_owned() }
    }

    /// Letters and digits with single underscores between them, which all three languages accept.
    fn mend(&self, name: &str) -> String {
        let stem = name
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|run| !run.is_empty())
            .collect::<Vec<_>>()
            .join("_");
        let key = self.key(&stem);
        match stem.chars().next() {
            None => "v".to_owned(),
            Some(first) if first.is_ascii_digit() => format!("v_{stem}"),
            _ if self.reserved.split_whitespace().any(|word| word == key) => format!("{stem}_v"),
            _ => stem,
        }
    }

    fn expression(&self, cover: &[Cube], inputs: &[String], form: Form) -> String {
        let is_sum = form == Form::SumOfProducts;
        let (inner, outer) = if is_sum { (self.and, self.or) } else { (self.or, self.and) };
        let term = |cube: &Cube| {
            let literals: Vec<String> = cube
                .literals()
                .map(|(variable, value)| format!("{}{}", if value == is_sum { "" } else { self.not }, inputs[variable]))
                .collect();
            match literals.len() {
                0 => self.constants[usize::from(is_sum)].to_owned(),
                count if count == 1 || cover.len() == 1 => literals.join(&format!(" {inner} ")),
                _ => format!("({})", literals.join(&format!(" {inner} "))),
            }
        };
        let terms: Vec<String> = cover.iter().map(term).collect();
        let gap = if terms.iter().map(String::len).sum::<usize>() > 60 { "\n        " } else { " " };
        if terms.is_empty() {
            self.constants[usize::from(!is_sum)].to_owned()
        } else {
            terms.join(&format!("{gap}{outer} "))
        }
    }

    fn translate(&self, answer: &Answer) -> Translation {
        let names: Vec<&str> = answer
            .variables()
            .iter()
            .map(String::as_str)
            .chain(answer.outputs().iter().map(crate::Output::name))
            .collect();
        let mut inputs = distinct_names(&names, |name| self.mend(name), |name| self.key(name));
        let preamble = answer.preamble(self.comment, &names, &inputs);
        let outputs = inputs.split_off(answer.variables().len());
        let outputs = outputs
            .into_iter()
            .zip(answer.covers())
            .map(|(name, cover)| (name, self.expression(cover, &inputs, answer.form)))
            .collect();
        Translation { preamble, inputs, outputs }
    }
}

impl Translation {
    fn ports(&self, input: impl Fn(&str) -> String, output: impl Fn(&str) -> String) -> Vec<String> {
        self.inputs.iter().map(|name| input(name)).chain(self.outputs.iter().map(|(name, _)| output(name))).collect()
    }

    fn statements(&self, statement: impl Fn(&str, &str) -> String) -> String {
        self.outputs.iter().map(|(name, expression)| statement(name, expression)).collect()
    }
}

pub(super) fn c(answer: &Answer) -> String {
    let language = Language {
        reserved: C_WORDS,
        ignores_case: false,
        comment: "//",
        constants: ["false", "true"],
        not: "!",
        and: "&&",
        or: "||",
    };
    let code = language.translate(answer);
    let parameters =
        if code.inputs.is_empty() { "void".to_owned() } else { format!("bool {}", code.inputs.join(", bool ")) };
    let functions =
        code.statements(|name, expression| format!("\nbool {name}({parameters})\n{{\n    return {expression};\n}}\n"));
    format!("{}#include <stdbool.h>\n{functions}", code.preamble)
}

pub(super) fn verilog(answer: &Answer) -> String {
    let language = Language {
        reserved: VERILOG_WORDS,
        ignores_case: false,
        comment: "//",
        constants: ["1'b0", "1'b1"],
        not: "~",
        and: "&",
        or: "|",
    };
    let code = language.translate(answer);
    let ports =
        code.ports(|name| format!("    input  wire {name}"), |name| format!("    output wire {name}")).join(",\n");
    let assignments = code.statements(|name, expression| format!("    assign {name} = {expression};\n"));
    format!("{}module minimum (\n{ports}\n);\n{assignments}endmodule\n", code.preamble)
}

pub(super) fn vhdl(answer: &Answer) -> String {
    let language = Language {
        reserved: VHDL_WORDS,
        ignores_case: true,
        comment: "--",
        constants: ["'0'", "'1'"],
        not: "not ",
        and: "and",
        or: "or",
    };
    let code = language.translate(answer);
    let ports = code
        .ports(|name| format!("        {name} : in std_logic"), |name| format!("        {name} : out std_logic"))
        .join(";\n");
    let assignments = code.statements(|name, expression| format!("    {name} <= {expression};\n"));
    format!(
        "{}library ieee;\nuse ieee.std_logic_1164.all;\n\nentity minimum is\n    port (\n{ports}\n    );\nend entity;\n\n\
         architecture dataflow of minimum is\nbegin\n{assignments}end architecture;\n",
        code.preamble
    )
}
