"""What people type, with what it means. The readers, commands, API and window all face these."""

WORDS = [
    *[
        (text, "++--")
        for text in [
            "++--", "+ + - -", "+,+,-,-", "++−−", "＋＋－－", "++––", "ppmm", "PPMM", '"++--"',
            "w = ++--", "$++--$", "[1, 1, -1, -1]", "+1 +1 -1 -1", "['+', '+', '-', '-']",
            "+^2-^2", "+^{2}-^{2}", "+²−²",
            "“++−−”", "\ufeff++\u00a0-\u200b-\r\n", "+\t+\t-\t-", "1\r\n1\r\n-1\r\n-1\r\n",
            '="++--"', "'++--", r"$w={+}{+}{-}{-}$", r"\(+\,+\,-\,-\)", r"\texttt{++--}",
            "{1, 1, -1, -1}", "[ 1, 1, -1, -1 ];", "array([ 1,  1, -1, -1])", "word: ++--",
            "1.0;1.0;-1.0;-1.0", "plus plus minus minus", "w = ++−−.", r"\left(+\right)^2--",
            "Out[3]= {1, 1, -1, -1}", "⁺⁺⁻⁻",
        ]
    ],
    ("(+-)^3", "+-+-+-"),
    ("((+)^2-)^2", "++-++-"),
    ("+¹⁰", "+" * 10),
    ("", ""),
    ("ε", ""),
    ("[]", ""),
]  # fmt: skip

ORDERS_1342 = [
    "1 3 4 2", "1,3,4,2", "1;3;4;2", "1342", "[1,3,4,2]", "(1 3 4 2)", "( 1, 3, 4, 2)", "4 2 1 3",
    "1 → 3 → 4 → 2 → 1", "1->3->4->2", "Cycles[{{1,3,4,2}}]", "Cycle(1, 3, 4, 2)", "1\t3\t4\t2",
    "1\r\n3\r\n4\r\n2\r\n", "(0 2 3 1)",
    r"$\pi=[1,3,4,2]$", r"\left(1\,3\,4\,2\right)", r"(1\ 3\ 4\ 2)", "π = [1, 3, 4, 2].",
    r"1 \to 3 \to 4 \to 2", "Permutation(0, 2, 3, 1)", "Permutation([[0, 2, 3, 1]])",
    "Permutation('(1,3,4,2)')", "[(1, 3, 4, 2)]", "gap> (1,3,4,2);", "１，３，４，２", "(1342)",
    '"1","3","4","2"', "1.0\t3.0\t4.0\t2.0", "1-3-4-2",
    "( 1, 3,\n  4, 2)", "1\u20093\u20094\u20092",
]  # fmt: skip

PERMUTATIONS = [
    *[
        (text, (4, 3, 1, 2))
        for text in [
            "4312", "4 3 1 2", "[4, 3, 1, 2]", "{4,3,1,2}", "Permutation([4,3,1,2])",
            "[3, 2, 0, 1]",
            "σ = 4312", "PermList([4,3,1,2])", "Cycles[{{1,4,2,3}}]", "Permutation(0, 3, 1, 2)",
            r"\begin{pmatrix}1&2&3&4\\4&3&1&2\end{pmatrix}", "1\t2\t3\t4\r\n4\t3\t1\t2\r\n",
            "4\n3\n1\n2", "F(π) = 4 3 1 2",
        ]
    ],
    ("(1,4)(2,3)", (4, 3, 2, 1)),
    ("(14)(23)", (4, 3, 2, 1)),
    ("[(1, 4), (2, 3)]", (4, 3, 2, 1)),
    ("Cycles[{{1, 4}, {2, 3}}]", (4, 3, 2, 1)),
    ("Permutation(3)(0, 1)", (2, 1, 3, 4)),
    ("(1,4)", (4, 2, 3, 1)),
    ("(2,3,1)", (2, 3, 1)),
    ("1", (1,)),
]  # fmt: skip

REFUSED = [
    ("word", "+—+", ["em dash", "autocorrected --", "one minus or two"]),
    ("word", "++x-", ["“x”", "position 3"]),
    ("word", "+^999999999", ["limit", "letters"]),
    ("word", "((+^999)^999)^999", ["limit", "letters"]),
    ("word", "+ 1 - 1", ["position 3", "only signs"]),
    ("word", "(+-", ["position 1", "never closed"]),
    ("word", "1 0 1", ["“0”", "position 3"]),
    ("order", "1 3 3 2", ["3 twice", "4 missing"]),
    ("order", "(1 2)(3 4)", ["two cycles", "an order is one"]),
    ("order", "Permutation([3,1,4,2])", ["circle", "one-line"]),
    ("order", "1 2 -3", ["“-”", "position 5"]),
    ("order", "1", ["at least"]),
    ("order", "12345678910", ["spaces or commas"]),
    ("permutation", "(1,3,2)", ["two readings", "one-line", "[1 3 2]", "Cycle(1 3 2)"]),
    ("permutation", "(1,2)(2,3)", ["2 twice", "disjoint"]),
    ("permutation", "1->2, 2->1", ["path", "table"]),
]
