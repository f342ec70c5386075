// Every export, run through the tool that it is meant for. `scripts/check-exports` installs those.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import loadHighs from "highs";

const PRIMEKIN = resolve("target/debug/primekin");
const highs = await loadHighs();

const ones = (...points) => (point) => Number(points.includes(point));
const scattered = (seed) => (point) => Number((point * point * 31 + point * seed) % 23 > 8);
const each = (names) => Object.fromEntries(names.map((name, at) => [name, scattered(at + 1)]));

/** Each output gives 0, 1 or "x" at a point. */
const FUNCTIONS = {
  "two-batches": { inputs: [..."abcd"], outputs: { f: ones(0, 1, 2, 3, 5, 6, 8, 10, 12, 13, 14, 15) } },
  segment: { inputs: [..."wxyz"], outputs: { g: (point) => (point > 9 ? "x" : ones(2, 3, 4, 5, 6, 8, 9)(point)) } },
  reserved: { inputs: ["end", "module", "x_1", "X_1", "in"], outputs: { out: scattered(5), int: scattered(7), minimum: scattered(11) } },
  awkward: { inputs: ["carry in", "D[0]", "=1&%$#_{^~\\", "é", "2α", "信<b>"], outputs: { 'say "hi"': scattered(3) } },
  legal: { inputs: ["_rst_n", "a__b", "a$b", "_X", "__x"], outputs: { _y: scattered(2), q_: scattered(6) } },
  alike: { inputs: ["x_1", "x1", "α", "β"], outputs: { f1: scattered(8), f_1: scattered(9) } },
  library: { inputs: ["y2", "time", "a"], outputs: each(["y0", "y1", "j0", "sin", "abs", "index", "nand32", "putchar"]) },
  marked: { inputs: ["z", "CS", "Q", "/EN"], outputs: each(["z'", "/CS", "!CS", "~CS", "CS#", "¬z", "Q+", "Q*"]) },
  constants: { inputs: ["a"], outputs: { never: () => 0, always: () => 1, same: (point) => point } },
  eight: { inputs: [..."abcdefgh"], outputs: { F: scattered(4) } },
};

for (const [title, { inputs, outputs }] of Object.entries(FUNCTIONS)) {
  const [width, names] = [inputs.length, Object.keys(outputs)];
  const points = Array.from({ length: 2 ** width }, (_, point) => point);
  const bits = (point) => point.toString(2).padStart(width, "0");
  const row = (point) => names.map((name) => outputs[name](point)).join("");
  const quoted = (name) => `"${name.replaceAll('"', '""')}"`;
  const table = [[...inputs.map(quoted), "", ...names.map(quoted)], ...points.map((point) => [...bits(point), "", ...row(point)])].join("\n");
  const expectTruth = (printed) => assert.match(printed, new RegExp(`^${points.map((point) => row(point).replaceAll("x", "[01]")).join("\n")}\n`));
  const inputBits = (spell) => inputs.map((_, at) => spell(width - 1 - at));

  const workbench = (variant) => {
    const cwd = `target/exports/${title}-${variant}`;
    mkdirSync(cwd, { recursive: true });
    const run = (command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
    const write = (name, content) => writeFileSync(`${cwd}/${name}`, content);
    const primekin = (...args) => execFileSync(PRIMEKIN, args, { input: table, stdio: "pipe", maxBuffer: 1 << 26 });
    return { cwd, run, write, primekin };
  };

  test(`${title}: the SAT solver CaDiCaL`, () => {
    const { primekin, write, cwd } = workbench("dimacs");
    for (const [output, name] of names.entries()) {
      write("minimum.cnf", primekin("minimise", "--to", "dimacs", `--output=${name}`));
      const [, head, count, clauses] = readFileSync(`${cwd}/minimum.cnf`, "utf8").match(/^([^]*p cnf \d+ )(\d+)\n([^]*)$/);
      for (const point of points.filter((point) => row(point)[output] !== "x")) {
        const units = [...bits(point)].map((bit, at) => `${bit === "1" ? "" : "-"}${at + 1} 0\n`).join("");
        const { status } = spawnSync("cadical", ["--strict", "-q"], { input: `${head}${Number(count) + width}\n${clauses}${units}` });
        assert.equal(status, row(point)[output] === "1" ? 10 : 20, `${name} at ${bits(point)}`);
      }
    }
  });

  for (const form of ["sop", "pos"]) {
    const { cwd, run, write, primekin } = workbench(form);
    const minimise = (format, ...flags) => primekin("minimise", "--to", format, ...flags, ...(form === "pos" ? ["--pos"] : []));

    test(`${title}, ${form}: a C compiler`, () => {
      const code = minimise("c").toString();
      const calls = [...code.matchAll(/^bool (\w+)\(/gm)].map(([, name]) => `putchar('0' + ${name}(${inputBits((bit) => `p >> ${bit} & 1`)}));`);
      write("minimum.c", `${code}#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <strings.h>\nint main(void) { for (int p = 0; p < ${points.length}; p++) { ${calls.join(" ")} puts(""); } }\n`);
      run("cc", "-Wall", "-Werror", "-o", "table", "minimum.c");
      expectTruth(run("./table"));
    });

    test(`${title}, ${form}: Icarus Verilog`, () => {
      write("minimum.v", minimise("verilog"));
      const ports = [...inputBits((bit) => `p[${bit}]`), ...names.map((_, at) => `y[${at}]`)];
      write("bench.v", `module bench; integer p; wire [0:${names.length - 1}] y; minimum m(${ports});
        initial for (p = 0; p < ${points.length}; p = p + 1) #1 $display("%b", y); endmodule\n`);
      for (const standard of ["-g2001", "-g2012"]) {
        run("iverilog", standard, "-o", "bench.vvp", "minimum.v", "bench.v");
        expectTruth(run("vvp", "bench.vvp"));
      }
    });

    test(`${title}, ${form}: GHDL`, () => {
      write("minimum.vhd", minimise("vhdl"));
      const ports = [...inputBits((bit) => `x(${bit})`), ...names.map((_, at) => `y(${at})`)];
      write("bench.vhd", `library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all, std.textio.all;
        entity bench is end; architecture run of bench is
        signal x : unsigned(${width - 1} downto 0); signal y : std_logic_vector(0 to ${names.length - 1}); begin
        m : entity work.minimum port map (${ports});
        process variable l : line; begin for p in 0 to ${points.length - 1} loop
        x <= to_unsigned(p, ${width}); wait for 1 ns; write(l, to_string(y)); writeline(output, l); end loop; wait; end process; end;\n`);
      run("ghdl", "-a", "--std=08", "minimum.vhd", "bench.vhd");
      expectTruth(run("ghdl", "--elab-run", "--std=08", "bench"));
    });

    test(`${title}, ${form}: ABC`, { skip: points.some((point) => row(point).includes("x")) && "cec has no don't-cares" }, () => {
      write("minimum.pla", minimise("pla"));
      const verdict = (values) => {
        write("table.pla", `.i ${width}\n.o ${names.length}\n${points.map((point) => `${bits(point)} ${values(point)}\n`).join("")}.e\n`);
        return run("berkeley-abc", "-c", "cec -n minimum.pla table.pla");
      };
      assert.match(verdict(row), /Networks are equivalent/);
      assert.match(verdict((point) => (point === 1 ? row(point).replace(/./, (bit) => 1 - bit) : row(point))), /NOT EQUIVALENT/);
    });

    test(`${title}, ${form}: pdflatex`, () => {
      const body = `${minimise("latex")}\n${minimise("tikz", "--output", names[0])}`;
      write("page.tex", `\\documentclass{article}\\usepackage{amsmath,tikz}\\usetikzlibrary{svg.path}\\begin{document}\n${body}\\end{document}\n`);
      assert.match(run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "page.tex"), /Output written/);
    });

    if (width <= 5) {
      test(`${title}, ${form}: the working by each route, through pdflatex`, () => {
        const working = (route) => primekin("explain", "--by", route, "--output", names[0], "--to", "latex", ...(form === "pos" ? ["--pos"] : []));
        const body = ["algebra", "map", "tables", "partition"].map(working).join("\n");
        write("working.tex", `\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n${body}\\end{document}\n`);
        assert.match(run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "working.tex"), /Output written/);
      });
    }

    test(`${title}, ${form}: pictures`, () => {
      for (const picture of width > 6 ? ["map"] : ["map", "cube"]) {
        write(`${picture}.svg`, minimise(`${picture}-svg`, "--output", names[0]));
        write(`${picture}.png`, minimise(`${picture}-png`, "--output", names[0]));
        run("rsvg-convert", "-o", `${picture}-by-rsvg.png`, `${picture}.svg`);
        assert.equal(readFileSync(`${cwd}/${picture}.png`, "latin1").slice(1, 4), "PNG");
      }
    });
  }

  const { run, write, primekin } = workbench("partition");
  const partition = (format, ...flags) => primekin("partition", "--output", names[0], "--to", format, ...flags).toString();

  test(`${title}: Graphviz, and the ancestor picture`, () => {
    write("ancestors.dot", partition("dot"));
    // Layering thousands of triples takes dot too long.
    const drawing = run(width > 5 ? "sfdp" : "dot", "-Tsvg", "-o", "graphviz.svg", "ancestors.dot");
    assert.equal(drawing, "");
    write("ancestors.svg", partition("svg"));
    run("rsvg-convert", "-o", "ancestors.png", "ancestors.svg");
  });

  test(`${title}: HiGHS`, () => {
    const { parts } = JSON.parse(partition("json"));
    for (const flags of [[], ["--cost", "terms"], ["--cost", "literals"], ["--weight", `${inputs[0]}=7`]]) {
      const { cover } = JSON.parse(primekin("minimise", "--output", names[0], "--to", "json", ...flags));
      for (const part of [0, ...parts.map((_, at) => at + 1)]) {
        const programme = partition("lp", ...flags, ...(part ? ["--part", String(part)] : []));
        const charge = Number(programme.match(/objective is (\d+)/)?.[1] ?? 0);
        const weight = (cube) => [...cube].reduce((sum, symbol, at) => sum + (symbol === "-" ? 0 : at === 0 && flags[0] === "--weight" ? 7 : 1), 0);
        const chosen = cover.map(({ cube }) => cube).filter((cube) => !part || parts[part - 1].primes.includes(cube));
        const ours = chosen.reduce((sum, cube) => sum + (flags[1] === "terms" ? 1 : charge + weight(cube)), 0);
        assert.equal(Math.round(highs.solve(programme, { mip_rel_gap: 0 }).ObjectiveValue), ours, `${flags} part ${part}`);
      }
    }
  });
}

test("no function in C takes a name that the standard headers declare", () => {
  const cwd = "target/exports/c-library";
  mkdirSync(cwd, { recursive: true });
  const headers = "complex ctype fenv inttypes locale math setjmp signal stdio stdlib string strings time unistd wchar wctype";
  const includes = headers.replace(/(\w+) ?/g, "#include <$1.h>\n");
  const cc = (input, ...flags) => execFileSync("cc", ["-std=c11", "-D_XOPEN_SOURCE=700", ...flags, "-xc", "-"], { cwd, input, encoding: "utf8" });
  const names = [...new Set(cc(includes, "-E", "-P").match(/\b[a-z]\w*(?= ?\()/g))];
  assert.ok(names.includes("y0"));
  for (let at = 0; at < names.length; at += 500) {
    const input = names.slice(at, at + 500).map((name) => `"${name}"(A, B) = m(1)\n`).join("");
    const code = execFileSync(PRIMEKIN, ["minimise", "--separate", "--to", "c"], { input, encoding: "utf8" });
    cc(includes + code, "-Wall", "-Werror", "-fsyntax-only");
  }
});
