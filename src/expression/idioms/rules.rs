//! What people write, and what it is in the grammar's own words. `pattern` explains the notation. The rules apply in
//! this order, and none may match its own result at the same place. A rule must never guess: where authors differ, the
//! text is left for the grammar to refuse.

/// What only sets the type. It goes first, as it may stand inside a name.
pub(super) const PRINT: &str = "
    { ⁋ 1:item } ⟶ #1
    ¶ *? { 1:run } ⟶ #1
    ¶¦⁋ ⟶
    begin¦end¦label¦tag { run } ⟶
    , >>> ⟶
    GAP <<< gap > 1:word ⟶ #1
    has¦is of? maximal¦maximum embedding dimension ⟶ is med
    & 1:comparison ⟶ #1
    ∅ ⟶ { }
    , … , ⟶ ..
    … ⟶ ..
";

pub(super) const GAP: &str = "
    function ( S ) return 2:run ;? end ⟶ S → #2
    function ( 1:var ) return 2:run ;? end ⟶ #1 → #2
    Length¦Size ( Filtered ( 1:run , S → 2:rest ) ) ⟶ Filtered(#1, S → #2)
    ArfNumericalSemigroupsWithGenus ( 1:int ) , S → 2:rest ⟶ list, S → arf and genus = #1 and (#2)
    ArfNumericalSemigroupsWithGenusUpTo ( 1:int ) , S → 2:rest ⟶ list, S → arf and genus ≤ #1 and (#2)
    ArfNumericalSemigroupsWithFrobeniusNumber ( 1:int ) , S → 2:rest ⟶ list, S → arf and frobenius = #1 and (#2)
    ArfNumericalSemigroupsWithFrobeniusNumberUpTo ( 1:int ) , S → 2:rest ⟶ list, S → arf and frobenius ≤ #1 and (#2)
    NumericalSemigroupsWithGenus ( 1:int ) , S → 2:rest ⟶ list, S → genus = #1 and (#2)
    NumericalSemigroupsWithFrobeniusNumber ( 1:int ) , S → 2:rest ⟶ list, S → frobenius = #1 and (#2)
    <<< Filtered¦ForAll¦Number ( item , S → 1:rest ) >>> ⟶ #1
    <<< S → ⟶
    1:Sum¦Product¦Maximum¦Minimum¦Gcd ( List ( 2:run , 3:var → 4:rest ) ) ⟶ #1(#3 in #2: #4)
    1:ForAll¦ForAny¦Number¦Filtered¦Sum ( 2:run , 3:IsEvenInt¦IsOddInt¦IsPrime¦IsPrimeInt ) ⟶ #1(#2, z → #3(z))
    ForAll ( 1:run , 2:var → 3:rest ) ⟶ all(#2 in #1: #3)
    ForAny ( 1:run , 2:var → 3:rest ) ⟶ any(#2 in #1: #3)
    Number ( 1:run , 2:var → 3:rest ) ⟶ count(#2 in #1: #3)
    4:Sum¦Product ( 1:run , 2:var → 3:rest ) ⟶ #4(#2 in #1: #3)
    Filtered ( 1:run , 2:var → 3:rest ) ⟶ {#2 in #1: #3}
    IsEvenInt ( 1:rest ) ⟶ ((#1) even)
    IsOddInt ( 1:rest ) ⟶ ((#1) odd)
    IsPrime¦IsPrimeInt ( 1:rest ) ⟶ ((#1) prime)
    IsInt ( 1:rest ) ⟶ ((#1) integer)
    IsEmpty ( 1:rest ) ⟶ (count(#1) = 0)
    AbsInt¦AbsoluteValue ⟶ abs
    GcdInt ⟶ gcd
    CeilingOfRational ⟶ ceil
    GAP 1:Intersection¦Difference¦IsSubset ( 2:run , [ 3:term , 4:term ] ) ⟶ #1(#2, {#3, #4})
    GAP 1:Intersection¦Difference¦IsSubset ( [ 3:term , 4:term ] , ⟶ #1({#3, #4},
    GAP in [ 1:term , 2:term ] ⟶ in {#1, #2}
    IsSubset¦IsSubsemigroupOfNumericalSemigroup ( 1:run , 2:rest ) ⟶ ((#2) subset (#1))
    Intersection ( 1:run , 2:rest ) ⟶ ((#1) ∩ (#2))
    Difference ( 1:run , 2:rest ) ⟶ ((#1) ∖ (#2))
    BelongsToNumericalSemigroup ( 1:run , 2:rest ) ⟶ ((#1) in (#2))
    QuotientOfNumericalSemigroup ( 1:run , 2:rest ) ⟶ ((#1)/(#2))
    NumericalSemigroup¦NumericalSemigroupByGenerators ( [ 1:rest ] ) ⟶ ⟨#1⟩
    NumericalSemigroup¦NumericalSemigroupByGenerators ( 1:rest ) ⟶ ⟨#1⟩
    AperyListOfNumericalSemigroupWRTElement ⟶ AperyList
";

pub(super) const FORMULAS: &str = "
    frac 1:item 2:item ⟶ ((#1)/(#2))
    binom 1:item { 2 } ⟶ ((#1) * ((#1) - 1)/2)
    pmod 1:item ⟶ (mod #1)
    equiv¦≡ _ 1:item 2:term ⟶ ≡ #2 (mod #1)
    1:name _ S ⟶ #1(S)
    1:name _ { S } ⟶ #1(S)
    1:name _ { S / 2:int } ⟶ #1(S/#2)
    μ¦mult ( S ⟶ multiplicity(S
    edim¦embdim ( ⟶ e(
    Frob ( ⟶ F(
    w¦wt ( S ⟶ weight(S
    N ( S ) ⟶ leftElements
    1:name ( L¦B ( S ) ) ⟶ #1(blowUp(S))
    B ( S ⟶ blowUp(S
    1:name ( S ) ⟶ #1
    1:Ap¦Apery¦AperyList ( S ,¦; m¦e¦multiplicity ) ⟶ #1
    1:Maximum¦Minimum¦Sum¦Length¦Size ( AperyList ( S , 2:rest ) ) ⟶ #1(Ap(S, #2))
    in AperyList ( S , 1:rest ) ⟶ in Ap(S, #1)
    AperyList ( S , rest ) ⟶ ! only the list for the multiplicity is in GAP’s order, and {} is another. Write it as a set, as in Ap(S, 6).
    Ap¦Apery ( S ,¦; 1:rest ) ⟶ {z in 0..c + (#1): z in S and z - (#1) not in S}
    1:m¦s¦w _ { 2:rest } ⟶ #1[#2]
    1:m¦s¦w _ 2:item ⟶ #1[#2]
    w ( 1:rest ) ⟶ w[#1]
    λ _ 1:item ⟶ s[#1]
    n _ 1:item ⟶ generator[#1]
    l¦ℓ _ 1:item ⟶ gap[#1]
    1:list _ 2:item ⟶ #1[#2]
    << 2:derived = { 0 , 1:ints ,? → } >>> ⟶ (conductor(#2) ≤ max({#1}) and (#2) ∩ (1..max({#1})) = {#1})
    << S = { 0 , 1:ints ,? → } ⟶ (conductor ≤ max({#1}) and S ∩ (1..max({#1})) = {#1})
    << S ≠ { 0 , 1:ints ,? → } ⟶ not (conductor ≤ max({#1}) and S ∩ (1..max({#1})) = {#1})
    → } ⟶ ! {} can only end the elements in an equation such as S = {0, 4, 6, →}.
    1:int , successor .. ⟶ #1..
    { 1:item , 1:item + 1 .. ⟶ {#1..
    int , int .. int }¦] ⟶ ! {} may be a progression, or a number and a range. Write a progression as in “m in 2..10 and m is even”.
    abs ( G ) ⟶ count(G)
    N ∖¦- S ⟶ gaps
    max ( Z ∖ S ) ⟶ frobenius
    min ( S ∖ { 0 } ) ⟶ multiplicity
    S ∪ { F¦frobenius } ⟶ parent(S)
    { 1:var in S ∖ { 0 } : 2:rest } ⟶ {#1 ∈ S: #1 > 0 and (#2)}
    S ∖ { item } is ⟶ ! {} names no semigroup here. There are S/2, blowUp(S), parent(S), arfClosure(S), saturatedClosure(S) and <3, 5>.
    { 1:index : ⟶ {#1 ∈ 1..∞:
    { 1:var ≥ 2:int : ⟶ {#1 ∈ #2..∞:
    { 1:index ≤ 2:term : ⟶ {#1 ∈ 1..#2:
    { 1:term ≤ 2:var ≤ 3:term : ⟶ {#2 ∈ #1..#3:
    { 1:term ≤ 2:var < 3:term : ⟶ {#2 ∈ [#1, #3):
    _ { 1:term ≤ 2:var ≤ 3:term } ⟶ _{#2 ∈ #1..#3}
    _ { 1:term ≤ 2:var < 3:term } ⟶ _{#2 ∈ [#1, #3)}
    _ { 1:index ≤ 2:term } ⟶ _{#1 ∈ 1..#2}
    _ { 1:var in 2:term ,¦: 3:rest } ⟶ _{#1 ∈ {#1 ∈ #2: #3}}
    _ { 1:var ≥ 2:int } ⟶ _{#1 ∈ #2..∞}
    ∑¦Σ _ 1:index ⟶ ∑_{#1 ∈ 1..∞}
    ∑¦Σ _ { 1:index } ⟶ ∑_{#1 ∈ 1..∞}
    1:∑¦Σ¦prod¦min¦max¦gcd ^ 2:item _ 3:item ⟶ #1 _ #3 ^ #2
    _ { 1:var = 2:rest } ^ 3:item ⟶ _{#1 ∈ #2..#3}
    ∑¦Σ ⟶ sum
    1:sum¦prod¦min¦max¦gcd _ { 2:var in 3:rest } 4:factor ⟶ #1(#2 ∈ #3: #4)
    1:sum¦prod¦min¦max¦gcd { 2:term : 3:var in 4:term } ⟶ #1(#3 ∈ #4: #2)
    1:sum¦prod¦min¦max¦gcd { 2:term : 4:term ≤ 3:var ≤ 5:term } ⟶ #1(#3 ∈ #4..#5: #2)
    prod¦min¦max¦gcd _ var ⟶ ! {} needs a range, as in max(k in 1..length: m[k]).
    prod¦min¦max¦gcd _ { var } ⟶ ! {} needs a range, as in max(k in 1..length: m[k]).
    { 1:var : 1:var in 2:term ,¦and 3:rest } ⟶ {#1 ∈ #2: #3}
    { term : var in term } ⟶ ! {} is a set of values, which only sum, min, max and gcd take. Write a part of a set as {x in gaps: x > m}.
    1:min¦max¦gcd { 2:terms } ⟶ #1(#2)
    1:sum¦min¦max¦gcd¦card { 2:rest } ⟶ #1({#2})
    1:sum¦min¦max¦gcd¦card 2:list ( 3:rest ) ⟶ #1(#2(#3))
    1:sum¦min¦max¦gcd¦card 2:list ⟶ #1(#2)
    # 1:list ( 2:rest ) ⟶ count(#1(#2))
    # 1:item ⟶ count(#1)
    1:term ∉ 3:item 4:Z¦N ⟶ #1 not in #3 #4
    1:term 2:not? in 3:item Z 4:+¦- 5:term >> ⟶ #1 #2 ≡ #4(#5) (mod #3)
    1:term 2:not? in 5:term + 3:item Z >> ⟶ #1 #2 ≡ #5 (mod #3)
    1:term 2:not? in 3:item Z >> ⟶ #1 #2 divisible by #3
    1:term 2:not? in 3:item N + 5:term >> ⟶ (#1 - (#5))/#3 #2 ∈ N
    1:term 2:not? in 3:item N >> ⟶ (#1)/#3 #2 ∈ N
    << 1:term equiv¦≡ ± 2:item ( mod 3:rest ) ⟶ (#1 ≡ #2 (mod #3) or #1 ≡ -#2 (mod #3))
    << 1:term equiv¦≡ 2:int ,¦or 4:short ( mod 3:rest ) ⟶ (#1 ≡ #2 (mod #3) or #1 ≡ #4 (mod #3))
    << 1:term equiv¦≡ 2:int ,¦or 4:short mod 3:item >> ⟶ (#1 ≡ #2 (mod #3) or #1 ≡ #4 (mod #3))
    << 1:term ≢ 2:int , 4:short ( mod 3:rest ) ⟶ (#1 ≢ #2 (mod #3) and #1 ≢ #4 (mod #3))
    << 1:term ≢ ± 2:item ( mod 3:rest ) ⟶ (#1 ≢ #2 (mod #3) and #1 ≢ -#2 (mod #3))
    1:term ⊋ 2:term ⟶ #2 ⊊ #1
    [ 1:term , +? ∞ ) ⊆¦⊂ S ⟶ conductor ≤ #1
    ∄ ⟶ not ∃
    in Z >> ⟶ integer
    ∉ Z >> ⟶ not integer
";

pub(super) const PROSE: &str = "
    <<< suppose¦assume that? ⟶
    <<< numerical? semigroups of¦with¦whose¦having ⟶
    1:int st¦nd¦rd¦th smallest? ⟶ #1 §
    1:int -? st¦nd¦rd¦th ⟶ #1 §
    blow¦blowUp¦parent¦closure¦quotient run its ⟶ !
    S / run its ⟶ !
    half of? S run its ⟶ ! after {}, what follows may be said of either semigroup. Name it each time, as in genus(S/2) = 3.
    the¦its¦minimally¦exactly¦strictly¦also¦does¦do¦inclusive ⟶
    are ⟶ is
    1:is¦not¦has¦exists¦with¦contains a¦an 2:word ⟶ #1 #2
    but ⟶ and
    if and only if ⟶ iff
    only if ⟶ implies
    is 1:int more¦greater¦larger than 2:term >> ⟶ = (#2) + (#1)
    is 1:int less¦smaller¦fewer than 2:term >> ⟶ = (#2) - (#1)
    1:number is? 2:int or more¦greater >> ⟶ #1 ≥ #2
    1:number is? 2:int or less¦fewer >> ⟶ #1 ≤ #2
    non -? ⟶ not
    is neither 1:int nor 2:int >> ⟶ not in {#1, #2}
    is neither 1:run nor ⟶ is not #1 and not
    << neither 1:property nor 2:property >> ⟶ (not #1 and not #2)
    greater¦larger¦bigger¦more than or equal to ⟶ ≥
    less¦smaller than or equal to ⟶ ≤
    no greater¦larger¦more than ⟶ ≤
    no less¦smaller¦fewer than ⟶ ≥
    greater¦larger¦bigger¦more than ⟶ >
    less¦smaller¦fewer than ⟶ <
    exceeds¦exceed ⟶ >
    at least 1 1:list ⟶ some #1
    at least ⟶ ≥
    at most ⟶ ≤
    equal to ⟶ =
    different from ⟶ ≠
    congruent to¦with ⟶ ≡
    is positive ⟶ > 0
    is negative ⟶ < 0
    is not negative ⟶ ≥ 0
    plus ⟶ +
    minus ⟶ -
    twice ⟶ 2 *
    half of? S ⟶ S/2
    half of? 1:number ⟶ #1/2
    quotient of S by 1:item ⟶ S/#1
    blow -? up ⟶ blowUp
    1:blowUp¦parent of S / 2:item ⟶ #1(S/#2)
    1:blowUp¦parent of S ⟶ #1(S)
    1:blowUp¦parent 2:is¦has¦contains ⟶ #1(S) #2
    saturated closure of S / 1:item ⟶ saturatedClosure(S/#1)
    saturated closure of S ⟶ saturatedClosure(S)
    Arf closure of S / 1:item ⟶ arfClosure(S/#1)
    Arf closure of S ⟶ arfClosure(S)
    1:name of 2:blowUp¦parent¦saturatedClosure¦arfClosure 3:item ⟶ #1(#2#3)
    1:name of S / 2:item ⟶ #1(S/#2)
    1:name of S ⟶ #1
    largest¦greatest 1:list ⟶ max(#1)
    2 § 1:number ⟶ second #1
    derived is¦has¦contains run and¦or¦,¦then¦implies¦iff not? has¦is¦contains ⟶ !
    derived is¦has¦contains run and¦or¦, long int ⟶ !
    derived is¦has¦contains run and¦or¦,¦then¦implies¦iff not? irreducible¦ordinary¦hyperelliptic¦leaf¦Arf¦MED¦odd¦even¦prime¦no¦≤¦≥¦<¦> ⟶ !
    derived is not? irreducible¦ordinary and¦or¦, not? property ⟶ !
    derived is¦has¦contains clause with ⟶ !
    derived has run and¦or¦, long ⟶ !
    derived is not? property Arf? numerical? semigroup? of ⟶ ! after {}, what follows may be said of either semigroup. Name it each time, as in genus(S/2) = 3.
    1:int § 2:member ⟶ #2[#1]
    1:int § positive¦nonzero element ⟶ s[#1]
    1:int § entry¦term of¦in sequence ⟶ m[#1]
    ] of S ⟶ ]
    smallest¦least positive¦nonzero element ⟶ multiplicity
    smallest¦least 1:list ⟶ min(#1)
    element¦elements of S <¦below¦before c¦conductor ⟶ leftElements
    entry¦entries¦term¦terms of¦in sequence ⟶ sequence
    1:of¦every¦each¦all¦no¦some 2:odd¦even¦prime 3:list ⟶ #1 #3 § (z #2)
    1:of¦every¦each¦all¦no¦some 3:list 4:<¦>¦≤¦≥ 5:term is ⟶ #1 #3 § (z #4 #5) is
    2:number¦sum of 1:list § 3:item ⟶ #2({z in #1: #3})
    << S? has 1:comparison 2:int 3:odd¦even¦prime 4:list >> ⟶ count(z in #4: z #3) #1 #2
    << S? has 2:int 3:odd¦even¦prime 4:list >> ⟶ count(z in #4: z #3) = #2
    << 1:comparison 2:int 4:list is 3:odd¦even¦prime >> ⟶ count(z in #4: z #3) #1 #2
    said term comparison ⟶ ! {} has two comparisons in a row. Write it with signs, as in g = m + 2.
    is comparison term comparison ⟶ ! {} has two comparisons in a row. Write it with signs, as in g = m + 2.
    comparison term said ⟶ ! {} has two comparisons in a row. Write it with signs, as in g = m + 2.
    number of 1:list ( 2:rest ) ⟶ count(#1(#2))
    2:number¦sum¦gcd of 1:list ⟶ #2(#1)
    belongs¦belong¦lies to¦in ⟶ in
    1:contains a 2:int ⟶ #1 #2
    is 1:not? element¦elements of ⟶ #1 in
    is 1:not? contained in ⟶ #1 subset
    is 1:not? subset of ⟶ #1 subset
    is 1:not? divisor¦factor of ⟶ #1 divides
    S is generated by 1:int elements ⟶ e = #1
    S is generated by 1:ints ,? and 2:int ⟶ S = ⟨#1, #2⟩
    S is generated by 1:ints >>> ⟶ S = ⟨#1⟩
    1:term and 2:term have same parity ⟶ #1 ≡ #2 (mod 2)
    1:term and 2:term have different¦opposite parity¦parities ⟶ #1 ≢ #2 (mod 2)
    relatively prime ⟶ coprime
    1:term and 2:term is coprime ⟶ gcd(#1, #2) = 1
    1:term and 2:term is not coprime ⟶ gcd(#1, #2) ≠ 1
    1:term is coprime to¦with 2:term ⟶ gcd(#1, #2) = 1
    1:term is? between 2:term and 3:term ⟶ #2 ≤ #1 ≤ #3
    <<< 1:not? 2:contains¦contain ⟶ S #1 #2
    S not contains¦contain 1:int or 2:int >> ⟶ (#1 ∉ S and #2 ∉ S)
    S contains 1:int and not 2:int >> ⟶ #1 ∈ S and #2 ∉ S
    S contains neither 1:int nor 2:int >> ⟶ #1 ∉ S and #2 ∉ S
    S contains 1:int or 2:int >> ⟶ (#1 ∈ S or #2 ∈ S)
    contains 1:ints ,? and 2:int >> ⟶ contains {#1, #2}
    << both? 1:int and 2:term is? both? in 3:term ⟶ #1 ∈ #3 and #2 ∈ #3
    <<< both? 1:int and 2:int is both? 3:list >> ⟶ (#1 ∈ #3 and #2 ∈ #3)
    << 1:int or 2:int is? in 3:term ⟶ (#1 ∈ #3 or #2 ∈ #3)
    << both? 1:number and 2:number is both? 3:odd¦even¦prime >> ⟶ (#1 #3 and #2 #3)
    is either 1:ints ,? or 2:int >> ⟶ in {#1, #2}
    << S is 1:not? 2:either¦both ⟶ #1 #2
    either 1:clause or 2:clause or 3:clause ⟶ (#1 or #2 or #3)
    either 1:clause ,? or 2:clause ⟶ (#1 or #2)
    both 1:clause and 2:clause ⟶ (#1 and #2)
    << 1:derived is 2:not? 3:irreducible¦ordinary >> ⟶ #2 #3(#1)
    ordinary¦IsOrdinary¦IsOrdinaryNumericalSemigroup ( 1:rest ) ⟶ (conductor(#1) ≤ multiplicity(#1))
    << S is 1:not? 2:irreducible¦ordinary¦hyperelliptic¦leaf¦Arf¦MED ⟶ #1 #2
    << S is? numerical? semigroup of¦with ⟶
    << S is of 1:long ⟶ #1
    1:derived is 2:not? 3:property Arf numerical? semigroup ⟶ #2 (#3(#1) and arf(#1))
    << S is 1:not? 2:property Arf numerical? semigroup >> ⟶ #1 (#2 and arf)
    1:property Arf ⟶ #1 and arf
    1:property numerical? semigroup¦semigroups? of¦with¦whose¦having 2:item ⟶ #1 and #2
    1:property numerical? semigroup¦semigroups ⟶ #1
    ordinary ⟶ (conductor ≤ multiplicity)
    hyperelliptic ⟶ (2 in S)
    leaf ⟶ (children = 0)
    << 1:derived has 2:number 3:int >> ⟶ #2(#1) = #3
    << 1:derived has 2:number 3:comparison 4:int >> ⟶ #2(#1) #3 #4
    there is 1:comparison 2:int 3:list ⟶ S has #1 #2 #3
    there is 2:int 3:list ⟶ S has #2 #3
    << set? of? 1:term has cardinality¦size ⟶ count(#1) is
    << set? of? 1:term has 2:comparison 3:int element¦elements >> ⟶ count(#1) #2 #3
    << set? of? 1:term has 3:int element¦elements >> ⟶ count(#1) = #3
    << S? has no children ⟶ children = 0
    << S? has 1:int child¦children ⟶ children = #1
    << S? has 1:comparison 2:int 3:list >> ⟶ count(#3) #1 #2
    << S? has 2:int 3:list >> ⟶ count(#3) = #2
    << S? has 2:int 3:list 4:comparison 5:term >> ⟶ count(z in #3: z #4 #5) = #2
    << S? has no 3:list § 4:item >> ⟶ count(z in #3: #4) = 0
    << S? has 1:odd¦even count ( 2:list ) ⟶ count(#2) #1
    << S? has 1:odd¦even 2:list >> ⟶ some #2 is #1
    << S? has no 1:list ⟶ no #1
    << S? has ⟶
    1:odd¦even¦prime 2:number ⟶ #2 #1
    is 1:not? 2:member ( 3:rest ) >> ⟶ #1 in #2(#3)
    is 1:not? 2:member >> ⟶ #1 in #2
    << 1:long 2:int >> ⟶ #1 = #2
    is not 2:ints ,? or 3:int >> ⟶ not in {#2, #3}
    ≠ 1:int , 2:short >>> ⟶ not in {#1, #2}
    is¦= 2:ints ,? or 3:int >> ⟶ in {#2, #3}
    in { 2:ints } or 3:int >> ⟶ in {#2, #3}
";

/// A quantifier and its range become `∀ § (k ∈ …)`, and that then takes its body from after it or before it.
pub(super) const QUANTIFIERS: &str = "
    1:all¦any¦sum¦min¦max ( 2:run for 3:var in 4:term ) ⟶ #1(#3 in #4: #2)
    1:all¦any¦sum¦min¦max ( 2:var , 3:var in 4:term : 5:rest ) ⟶ #1(#2 in #4: #1(#3 in #4: #5))
    1:all¦any¦sum¦min¦max ( 2:var in 3:term , 4:var in 5:term : 6:rest ) ⟶ #1(#2 in #3: #1(#4 in #5: #6))
    for all¦every¦each¦any ⟶ ∀
    for some ⟶ ∃
    there is¦exists¦exist no ⟶ not ∃
    there is¦exists¦exist some? ⟶ ∃
    exists¦some ⟶ ∃
    for¦every¦each ⟶ ∀
    all 1:list ⟶ ∀ #1
    no 1:list ⟶ not ∃ #1
    1:∀¦∃ 2:list § 4:item 3:clause ⟶ (#1(z in {z in #2: #4}: z #3))
    1:∀¦∃ 2:list 3:var 4:comparison 5:term ,¦: ⟶ #1 § (#3 in {#3 in #2: #3 #4 #5}):
    1:∀¦∃ 2:list 3:letter ⟶ #1 § (#3 in #2)
    1:∀¦∃ 2:list 3:clause ⟶ (#1(z in #2: z #3))
    1:∀¦∃ 2:var , 3:var in 4:term ⟶ #1 § (#2 ∈ #4) #1 § (#3 ∈ #4)
    1:∀¦∃ 2:var = 3:term .. 4:term ⟶ #1 § (#2 ∈ #3..#4)
    1:∀¦∃ 2:var from 3:term to 4:term ⟶ #1 § (#2 ∈ #3..#4)
    1:∀¦∃ 2:var 3:in 4:term ⟶ #1 § (#2 #3 #4)
    1:∀¦∃ 2:term ≤ 3:var < 5:var ≤ 4:term ⟶ #1 § (#3 ∈ #2..#4) #1 § (#5 ∈ #3 + 1..#4)
    1:∀¦∃ 2:term ≤ 3:var ≤ 4:term ⟶ #1 § (#3 ∈ #2..#4)
    1:∀¦∃ 2:term ≤ 3:var < 4:term ⟶ #1 § (#3 ∈ [#2, #4))
    1:∀¦∃ 2:term < 3:var ≤ 4:term ⟶ #1 § (#3 ∈ (#2, #4])
    1:∀¦∃ 2:term < 3:var < 4:term ⟶ #1 § (#3 ∈ (#2, #4))
    1:∀¦∃ 2:index ≤ 3:term ⟶ #1 § (#2 ∈ 1..#3)
    1:∀¦∃ 2:index < 3:term ⟶ #1 § (#2 ∈ [1, #3))
    1:∀¦∃ 2:var ≥ 3:int ⟶ #1 § (#2 ∈ #3..∞)
    1:∀¦∃ 2:var > 3:int ⟶ #1 § (#2 ∈ #3 + 1..∞)
    1:∀¦∃ 2:index ⟶ #1 § (#2 ∈ 1..∞)
    ∀¦∃ letter ,¦: ⟶ ! {} needs a range, as in all(i in 0..m - 1: w[i] < 20).
    ∀ § item ,? ∃ § item >>> ⟶ ! the order of {} is ambiguous. Put both before the condition.
    ∃ § item ,? ∀ § item >>> ⟶ ! the order of {} is ambiguous. Put both before the condition.
    <<< 1:clause ,? 2:∀¦∃ § 3:item 2:∀¦∃ § 4:item >>> ⟶ #2 § #3 #2 § #4: #1
    if 1:run ,? 2:∀¦∃ § ( 3:rest ) ,? then ⟶ if #2(#3: #1) then
    such that ⟶ with
    s . t . ⟶ with
    ∀ § ( 1:rest ) with 2:run ,¦: we? have? 3:rest ⟶ ∀(#1: (#2) implies (#3))
    <<< 1:run ,? ∀ § ( 2:rest ) with 3:rest ⟶ ∀(#2: (#3) implies (#1))
    << not ∃ § ( 2:rest ) with 3:rest ⟶ not ∃(#2: #3)
    <<< 1:clause ,? ∃ § ( 2:rest ) with 3:rest ⟶ ∃(#2: (#3) and (#1))
    << 1:∀¦∃ § ( 2:rest ) ,¦:¦.¦with¦satisfies? we? have? 3:rest ⟶ #1(#2: #3)
    <<< 1:run ,? 2:∀¦∃ § ( 3:rest ) ⟶ #2(#3: #1)
    § ⟶
    with ⟶ and
    << 1:terms in 2:term ⟶ {#1} ⊆ #2
    << 1:terms not in 2:term ⟶ all(z in {#1}: z ∉ #2)
    << 1:terms ∉ 2:term ⟶ all(z in {#1}: z ∉ #2)
    <<< if 1:clause , 2:clause >>> ⟶ #1 implies #2
";
