import OneFactor.Counting.Pigeonhole
import OneFactor.Counting.Products

/-!
# Factorizations of `K_n`

Three ways to split a complete graph into regular factors: as a whole, into one-factors when `n` is
even, and into the two-factors of constant difference when `n` is odd.
-/

namespace OneFactor

open List

variable {n m k : Nat} {factor side : Nat → Nat → Nat}

/-- `b - a` modulo `m`. It is written with `if`, not `%`, so that it stays linear for `grind`. -/
@[grind]
def offset (m a b : Nat) : Nat := if a ≤ b then b - a else b + m - a

/-- `K_n` is split into `m` factors of degree `k`. The edge `x y` is in `factor x y`, and has the
number `side x y` among the edges of that factor at `x`. -/
structure IsFactorization (n m k : Nat) (factor side : Nat → Nat → Nat) : Prop where
  size : m * k = n - 1
  lt : ∀ x < n, ∀ y < n, x ≠ y → factor x y < m ∧ side x y < k
  symm : ∀ x < n, ∀ y < n, x ≠ y → factor y x = factor x y
  inj : ∀ x < n, ∀ y < n, ∀ z < n, x ≠ y → x ≠ z →
    factor x y = factor x z → side x y = side x z → y = z

/-- Each factor does have `k` edges at each point. -/
theorem IsFactorization.exists_edge (h : IsFactorization n m k factor side) {x a b : Nat}
    (hx : x < n) (ha : a < m) (hb : b < k) : ∃ y < n, x ≠ y ∧ factor x y = a ∧ side x y = b := by
  have hmem {y} : y ∈ (range n).erase x ↔ x ≠ y ∧ y < n := by
    rw [nodup_range.mem_erase_iff, mem_range, ne_comm]
  have ⟨y, hy, heq⟩ : ∃ y ∈ (range n).erase x, (factor x y, side x y) = (a, b) := by
    refine exists_rel_of_length_le (fun y p => (factor x y, side x y) = p) (m := grid m k)
      (nodup_range.erase x) ?_ ?_ (by simp [hx, h.size]) (a, b) (mem_grid.2 ⟨ha, hb⟩) <;>
      simp only [hmem]
    · exact fun y ⟨hne, hy⟩ => ⟨_, mem_grid.2 (h.lt x hx y hy hne), rfl⟩
    · have hinj := h.inj x hx
      grind
  exact ⟨y, (hmem.1 hy).2, (hmem.1 hy).1, Prod.mk.inj heq⟩

/-- `K_n` as a single factor. -/
theorem isFactorization_whole (n : Nat) :
    IsFactorization n 1 (n - 1) (fun _ _ => 0) fun x y => if y < x then y else y - 1 := by
  constructor <;> grind

/-- The usual one-factorization of `K_{2h+2}`: the factor of an edge is the sum of its ends modulo
`2h + 1`, where the point `2h + 1` repeats the other end. -/
def sumFactor (h x y : Nat) : Nat :=
  let sum := if x = 2 * h + 1 then 2 * y else if y = 2 * h + 1 then 2 * x else x + y
  if sum < 2 * h + 1 then sum else sum - (2 * h + 1)

theorem isFactorization_sumFactor (h : Nat) :
    IsFactorization (2 * h + 2) (2 * h + 1) 1 (sumFactor h) fun _ _ => 0 := by
  constructor <;> grind (splits := 30) [sumFactor]

/-- The factor `d - 1` of `K_{2h+1}` has the edges with the difference `± d`. -/
def differenceFactor (h x y : Nat) : Nat :=
  let d := offset (2 * h + 1) x y
  if d ≤ h then d - 1 else 2 * h - d

theorem isFactorization_differenceFactor (h : Nat) :
    IsFactorization (2 * h + 1) h 2 (differenceFactor h)
      fun x y => if offset (2 * h + 1) x y ≤ h then 0 else 1 := by
  constructor <;> grind [differenceFactor]

end OneFactor
