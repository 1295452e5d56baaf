import OneFactor.Defs

/-!
# The language of `.of` files

With `Challenge.lean`, this is all that a generated statement refers to. Every expression has a
value here: `/` rounds down, and a table is defined everywhere. Wherever an expression of the file
has a value, it has the same one here.
-/

namespace OneFactor.Formulas

/-- The edge x_a y_b. -/
structure Edge where
  (x a y b : Int)

/-- The set with one edge. -/
def link (u v : Int × Int) : List Edge := [⟨u.1, u.2, v.1, v.2⟩]

/-- The lists `f low`, ..., `f high`, one after another. -/
def each {α : Type} (low high : Int) (f : Int → List α) : List α :=
  (List.range (high + 1 - low).toNat).flatMap fun k : Nat => f (low + k)

/-- The edges of a line with a condition: none unless it holds. -/
def provided (c : Prop) [Decidable c] (l : List Edge) : List Edge := if c then l else []

/-- The number from `low` to `high` that is congruent to `v`. -/
def reduce (v low high : Int) : Int := low + (v - low) % (high - low + 1)

/-- The part (x, y) of a claim `on [u] * [v]`. -/
def cell (v x y : Int) : Int := (x - 1) * v + y

notation:10 "⋃ " i:max " ∈ " "[" low ", " high "]" ", " body:10 => each low high fun i => body
notation:20 v:21 " mod " "[" low ", " high "]" => reduce v low high

/-- The edge as a word of length n. -/
def Edge.word (n : Int) (e : Edge) : Word := edge n.toNat e.x.toNat e.a.toNat e.y.toNat e.b.toNat

/-- Classes of edges, as classes of words. -/
def asWords (n : Int) (P : List (List Edge)) : List (List Word) := P.map (·.map (Edge.word n))

/-! ## Ingredients -/

abbrev Table := Int → Int → Int

/-- x is one of 1, ..., m. -/
abbrev In (x m : Int) : Prop := 1 ≤ x ∧ x ≤ m

/-- k matchings of K_m, with s pairs `a i w < b i w` each, and no pair in two of them. -/
structure AreMatchings (m k s : Int) (a b : Table) : Prop where
  range : ∀ i w, In i k → In w s → 1 ≤ a i w ∧ a i w < b i w ∧ b i w ≤ m
  disjoint : ∀ i w w', In i k → In w s → In w' s →
    a i w = a i w' ∨ a i w = b i w' ∨ b i w = b i w' → w = w'
  once : ∀ i w i' w', In i k → In w s → In i' k → In w' s →
    a i w = a i' w' → b i w = b i' w' → i = i'

/-- A one-factorization of K_m, for even m. -/
structure IsOneFactorization (m : Int) (a b : Table) : Prop
    extends AreMatchings m (m - 1) (m / 2) a b

/-- A near one-factorization of K_m, for odd m. Factor i leaves out the vertex i. -/
structure IsNearOneFactorization (m : Int) (a b : Table) : Prop
    extends AreMatchings m m ((m - 1) / 2) a b where
  leaves : ∀ i w, In i m → In w ((m - 1) / 2) → a i w ≠ i ∧ b i w ≠ i

/-- No symbol is twice in a row or in a column. -/
structure IsLatinSquare (m : Int) (l : Table) : Prop where
  range : ∀ r c, In r m → In c m → In (l r c) m
  once : ∀ r c r' c', In r m → In c m → In r' m → In c' m → l r c = l r' c' → (r = r' ↔ c = c')

/-- No two cells show the same pair of symbols. -/
structure AreOrthogonalSquares (m : Int) (l k : Table) : Prop where
  first : IsLatinSquare m l
  second : IsLatinSquare m k
  once : ∀ r c r' c', In r m → In c m → In r' m → In c' m →
    l r c = l r' c' → k r c = k r' c' → r = r' ∧ c = c'

/-- Two of the q^2 rows (i, m i s 1, ..., m i s q) agree in at most one column. -/
structure IsPlane (q : Int) (m : Int → Table) : Prop where
  range : ∀ i s x, In i q → In s q → In x q → In (m i s x) q
  block : ∀ i s t x, In i q → In s q → In t q → In x q → m i s x = m i t x → s = t
  once : ∀ i s j t x y, In i q → In s q → In j q → In t q → In x q → In y q → x ≠ y →
    m i s x = m j t x → m i s y = m j t y → i = j ∧ s = t

/-- The k classes of s edges that four tables list. -/
def listed (k s : Int) (x a y b : Table) : List (List Edge) :=
  ⋃ i ∈ [1, k], [⋃ e ∈ [1, s], link (x i e, a i e) (y i e, b i e)]

/-- Each listed edge is an edge of K_{m×g}, with its smaller part first. -/
def ListsEdges (m g k s : Int) (x a y b : Table) : Prop :=
  ∀ i e, In i k → In e s → 1 ≤ x i e ∧ x i e < y i e ∧ y i e ≤ m ∧ In (a i e) g ∧ In (b i e) g

/-- The tables list an OF(m, g), in the sense of the challenge. -/
structure ListsOF (m g : Int) (x a y b : Table) : Prop where
  range : ListsEdges m g (g * (m - 1)) (g * m / 2) x a y b
  isOF : IsOF m.toNat g.toNat (asWords m (listed (g * (m - 1)) (g * m / 2) x a y b))

/-- The tables list an ODAR(m, g), in the sense of the challenge. -/
structure ListsODAR (m g : Int) (x a y b : Table) : Prop where
  range : ListsEdges m g (g * g) (m * (m - 1) / 2) x a y b
  isODAR : IsODAR m.toNat g.toNat (asWords m (listed (g * g) (m * (m - 1) / 2) x a y b))

end OneFactor.Formulas
