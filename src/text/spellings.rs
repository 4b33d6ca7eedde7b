//! The ways in which Unicode and LaTeX spell a symbol.

use Use::{Always, Formulas, Pasted};

/// Where a spelling stands for its symbol.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Use {
    Always,
    /// In the clean-up of a pasted semigroup, which can drop what a formula needs: there `∞` ends a list as `→` does.
    Pasted,
    /// Among the signs of an expression or a polynomial.
    Formulas,
}

/// Each plain symbol, with the characters and the LaTeX commands that stand for it.
const SPELLINGS: &[(Use, &str, &str, &str)] = &[
    (Always, "-", "‐‑‒–—―−﹘﹣➖", ""),
    (Always, "*", "·⋅∙×∗", "cdot times ast"),
    (Always, "<", "", "lt"),
    (Always, ">", "", "gt"),
    (Always, "≤", "⩽≦", "le leq leqslant"),
    (Always, "≥", "⩾≧", "ge geq geqslant"),
    (Always, "→", "⇒⟹", ""),
    (Always, "∈", "", "in"),
    (Always, " mod ", "", "mod bmod"),
    (Formulas, "/", "⁄∕÷", ""),
    (Formulas, "^", "ˆ", ""),
    (Formulas, "≠", "", "ne neq"),
    (Formulas, "¬", "", "neg lnot"),
    (Formulas, "∧", "", "land wedge"),
    (Formulas, "∨", "", "lor vee"),
    (Formulas, "⇔", "⟺↔", ""),
    (Formulas, "⌊", "", "lfloor"),
    (Formulas, "⌋", "", "rfloor"),
    (Formulas, "⌈", "", "lceil"),
    (Formulas, "⌉", "", "rceil"),
    (Pasted, " ", "\"`´“”„‟«»″$~&「」", SPACES),
    (Pasted, "'", "‘’‚‛′", ""),
    (Pasted, "<", "⟨\u{2329}\u{3008}‹❬❮❰⟪《﹤˂ᐸ⧼", "langle textlangle textless"),
    (Pasted, ">", "⟩\u{232a}\u{3009}›❭❯❱⟫》﹥˃ᐳ⧽", "rangle textrangle textgreater"),
    // One publisher's PDFs give “ð Þ” for brackets, “¼” for “=”, and “þ” for “+”.
    (Pasted, "(", "❨❪⟮﹙ð", ""),
    (Pasted, ")", "❩❫⟯﹚Þ", ""),
    (Pasted, "=", "≔≅¼", "coloneqq coloneq cong simeq"),
    (Pasted, "+", "þ", ""),
    (Pasted, "[", "⟦【〔〚", "lbrack llbracket"),
    (Pasted, "]", "⟧】〕〛", "rbrack rrbracket"),
    (Pasted, "{", "❴﹛⦃", "lbrace"),
    (Pasted, "}", "❵﹜⦄", "rbrace"),
    (Pasted, "→", "⟶➔➝➞➜➡⇢↦∞", "to rightarrow longrightarrow textrightarrow mapsto longmapsto infty"),
    (Pasted, "…", "⋯᠁", "dots ldots cdots dotsc dotsb dotso textellipsis"),
    (Pasted, "..", "‥", ""),
    (Pasted, ",", "、﹐،", ""),
    (Pasted, ".", "。", ""),
    (Pasted, ":", "", "colon"),
    (Pasted, "∖", "⧵⧹﹨", "setminus smallsetminus backslash textbackslash"),
    (Pasted, "∪", "⊔⋃", "cup sqcup"),
    (Pasted, "∩", "", "cap"),
    (Pasted, "⊂", "⊆⊊", "subset subseteq subsetneq"),
    (Pasted, "⊢", "", "vdash"),
    (Pasted, "|", "∣", "mid vert"),
    (Pasted, "{}", "∅", "emptyset varnothing"),
    (Pasted, " mod ", "", "pmod"),
    (Pasted, "N", "ℕ", "n nn nat bn bbn"),
    (Pasted, "Z", "ℤ", "z zz"),
    (Pasted, "k", "", "bbbk"),
    (Pasted, "h", "ℎ", ""),
    (Pasted, "e", "éÉ", ""),
    (Pasted, "fi", "ﬁ", ""),
    (Pasted, "fl", "ﬂ", ""),
    (Pasted, "ff", "ﬀ", ""),
    (Pasted, "Γ", "", "gamma"),
    (Pasted, "Λ", "", "lambda"),
    (Pasted, "Σ", "", "sigma"),
    (Pasted, "Δ", "", "delta"),
    (Pasted, "Ω", "", "omega"),
    (Pasted, "\n", "", "cr newline tabularnewline"),
    (Pasted, "", "", STYLES),
];
const SPACES: &str =
    "quad qquad enspace enskip thinspace medspace thickspace space nobreakspace item par noindent";
const STYLES: &str = "left right middle big bigl bigr bigg biggl biggr negthinspace allowbreak displaystyle textstyle \
    scriptstyle ensuremath operatorname mbox hbox boldsymbol bm pmb bbb emph rm it bf sf tt cal sc sl em small large \
    nonumber notag hline toprule midrule bottomrule caption texorpdfstring boxed fbox framebox underline smash \
    centering centerline footnotesize scriptsize normalsize bfseries itshape alert lstinline section subsection \
    subsubsection paragraph newpage clearpage smallskip medskip bigskip";

impl Use {
    /// The plain symbol that a character stands for, if that is another.
    pub fn symbol(self, character: char) -> Option<&'static str> {
        self.find(&|characters, _| characters.contains(character))
    }

    /// What a LaTeX command prints. `is_it` gets each name without its backslash, in lower case.
    pub fn command(self, is_it: &dyn Fn(&str) -> bool) -> Option<&'static str> {
        self.find(&|_, commands| commands.split_terminator(' ').any(is_it))
    }

    fn find(self, fits: &dyn Fn(&str, &str) -> bool) -> Option<&'static str> {
        let row = SPELLINGS.iter().find(|row| [Always, self].contains(&row.0) && fits(row.2, row.3));
        row.map(|&(_, plain, ..)| plain)
    }
}

/// The ASCII letter that a letter is or stands for, as the 𝑔 of a PDF and the é of Apéry do.
pub(crate) fn plain_letter(symbol: char) -> Option<char> {
    match symbol {
        'é' => Some('e'),
        '\u{1d400}'..='\u{1d6a3}' => Some(match ((symbol as u32 - 0x1d400) % 52) as u8 {
            capital @ ..26 => char::from(b'A' + capital),
            small => char::from(b'a' + small - 26),
        }),
        _ => Some(symbol).filter(char::is_ascii_alphabetic),
    }
}

/// The 2 of `²`.
pub(crate) fn raised_digit(symbol: char) -> Option<u8> {
    (0..).zip("⁰¹²³⁴⁵⁶⁷⁸⁹".chars()).find(|&(_, raised)| raised == symbol).map(|(digit, _)| digit)
}
