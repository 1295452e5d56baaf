import OneFactor.Latin.Cover

/-!
# Small orders

Tables for the orders that the general constructions need or miss. The kernel checks each of them.
-/

namespace OneFactor

open List

/-- A cover of order 3. -/
def table3 : List (List Nat) :=
  [[0, 0, 0, 0], [0, 1, 1, 2], [0, 2, 2, 1], [1, 0, 1, 1], [1, 1, 2, 0], [1, 2, 0, 2],
   [2, 0, 2, 2], [2, 1, 0, 1], [2, 2, 1, 0]]

/-- A cover of order 4, without its row `[3, 3, 3, 3]`. -/
def table4 : List (List Nat) :=
  [[3, 2, 2, 1], [3, 1, 1, 0], [3, 0, 0, 2], [2, 3, 2, 2], [2, 2, 3, 0], [2, 1, 0, 1],
   [2, 0, 1, 3], [1, 3, 1, 1], [1, 2, 0, 3], [1, 1, 3, 2], [1, 0, 2, 0], [0, 3, 0, 0],
   [0, 2, 1, 2], [0, 1, 2, 3], [0, 0, 3, 1]]

theorem exists_mem_table3 : ∀ j < 4, ∀ i < j, ∀ p ∈ grid 3 3,
    ∃ r ∈ table3, r.getD i 0 = p.1 ∧ r.getD j 0 = p.2 := by
  decide +kernel

theorem exists_mem_table4 : ∀ j < 4, ∀ i < j, ∀ p ∈ (grid 4 4).filter (· ≠ (3, 3)),
    ∃ r ∈ table4, r.getD i 0 = p.1 ∧ r.getD j 0 = p.2 := by
  decide +kernel

/-- The rows `a, b, a + b, a + xb` over the field with 8 elements, in which `x ^ 3 = x + 1`. -/
def table8 : List (List Nat) :=
  (grid 8 8).map fun (a, b) => [a, b, a ^^^ b, a ^^^ if b < 4 then 2 * b else (2 * b - 8) ^^^ 3]

/-- A table of order `m + 3` from base rows: all their rotations, and the zero row, are shifted
modulo `m`. The three symbols from `m` on stay fixed, and have a cover of their own. -/
def develop (m : Nat) (bases : List (List Nat)) : List (List Nat) :=
  let rotations := [0, 0, 0, 0] :: bases.flatMap fun r => (range 4).map (r.rotateLeft ·)
  table3.map (map (· + m)) ++
    (product rotations (range m)).map fun (r, s) => r.map fun a => if a < m then (a + s) % m else a

/-- The set of the numbers in a list, as the bits of a number. -/
def bits (l : List Nat) : Nat := l.foldr (2 ^ · ||| ·) 0

theorem testBit_bits {l : List Nat} {k : Nat} : (bits l).testBit k ↔ k ∈ l := by
  induction l with
  | nil => simp [bits]
  | cons a l ih =>
    rw [mem_cons, ← ih]
    simp [bits, Nat.testBit_two_pow, eq_comm (a := a)]

/-- A test for a cover that is quick in the kernel: each pair of symbols sets one bit. -/
theorem HasCover.of_table {n : Nat} (T : List (List Nat))
    (h : T.length = n * n ∧ ∀ j < 4, (∀ r ∈ T, r.getD j 0 < n) ∧
      ∀ i < j, bits (T.map fun r => r.getD j 0 + n * r.getD i 0) = 2 ^ (n * n) - 1) :
    HasCover n := by
  refine ⟨T.map fun r i => r.getD i 0, .of_lt (by simp [h.1]) fun j hj i hij a ha b hb => ?_⟩
  obtain ⟨hbound, hbits⟩ := h.2 j hj
  have hlt : b + n * a < n * n := Nat.lt_of_lt_of_le (by rw [Nat.mul_succ]; omega)
    (Nat.mul_le_mul_left n (Nat.succ_le_of_lt ha))
  obtain ⟨r, hr, heq⟩ := mem_map.1 (testBit_bits (k := b + n * a).1 (by rw [hbits i hij]; simpa))
  have hmod := congrArg (· % n) heq
  simp only [Nat.add_mul_mod_self_left, Nat.mod_eq_of_lt hb, Nat.mod_eq_of_lt (hbound r hr)] at hmod
  exact ⟨_, mem_map_of_mem hr, Nat.eq_of_mul_eq_mul_left (n := n) (by omega) (by omega), hmod⟩

theorem hasCover_four : HasCover 4 := .of_table ([3, 3, 3, 3] :: table4) (by decide +kernel)

theorem hasCover_eight : HasCover 8 := .of_table table8 (by decide +kernel)

theorem hasCover_ten : HasCover 10 :=
  .of_table (develop 7 [[0, 4, 2, 7], [0, 2, 1, 8], [0, 1, 4, 9]]) (by decide +kernel)

theorem hasCover_fourteen : HasCover 14 :=
  .of_table (develop 11 [[0, 9, 8, 11], [0, 6, 2, 12], [0, 4, 1, 13], [0, 1, 4, 6]])
    (by decide +kernel)

end OneFactor
