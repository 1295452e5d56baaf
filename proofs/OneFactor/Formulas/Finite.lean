import OneFactor.Formulas.Sound

/-!
# Checking one case by computation

If a hypothesis has finitely many cases, the kernel makes the classes of each and tests them. It marks
the numbers that it has met in the bits of one large number, so its work is linear in the edges.
-/

namespace OneFactor.Formulas

open List

/-- No number is twice in the list, and none is marked in `seen`. -/
def distinct : List Nat → Nat → Bool
  | [], _ => true
  | k :: rest, seen => !seen.testBit k && distinct rest (seen ||| 2 ^ k)

theorem distinct_sound {l : List Nat} {seen : Nat} (h : distinct l seen) :
    l.Nodup ∧ ∀ k ∈ l, seen.testBit k = false := by
  induction l generalizing seen with
  | nil => simp
  | cons k l ih =>
    simp only [distinct, Bool.and_eq_true] at h
    have := ih h.2
    simp only [Nat.testBit_or, Nat.testBit_two_pow] at this
    grind

/-- A number for the unordered pair of the vertices x_a and y_b. -/
def pairCode (n g x a y b : Int) : Nat :=
  let u := (x * g + a).toNat
  let v := (y * g + b).toNat
  min u v * ((n + 2) * g).toNat + max u v

theorem pairCode_comm (n g x a y b : Int) : pairCode n g x a y b = pairCode n g y b x a := by
  simp only [pairCode]
  rw [Nat.min_comm, Nat.max_comm]

/-- Two edges that are closer than the distance share one of these numbers. -/
def Edge.marks (n g : Int) (e : Edge) : Nat → List Nat
  | 2 => [pairCode n (g + 1) e.x e.a e.y 0, pairCode n (g + 1) e.y e.b e.x 0]
  | 3 => [2 * pairCode n 1 e.x 0 e.y 0 + 1, 2 * (e.x * g + e.a).toNat, 2 * (e.y * g + e.b).toNat]
  | _ => [e.x.toNat, e.y.toNat]

theorem Edge.Near.marks {n g : Int} {d : Nat} {e e' : Edge} (hd : d = 2 ∨ d = 3 ∨ d = 4) (h : e.Near e' d) :
    ∃ k ∈ e.marks n g d, k ∈ e'.marks n g d := by
  have := pairCode_comm n 1 e'.y 0 e'.x 0
  obtain rfl | rfl | rfl := hd
  · obtain h | h | h | h := h <;> simp [Edge.marks, h]
  · obtain h | h | h | h | h | h := h <;> simp [Edge.marks, h, this]
  · obtain h | h | h | h := h <;> simp [Edge.marks, h]

/-- The classes are disjoint codes of `size` edges each, and have as many edges as the graph. -/
abbrev Passes (n g : Int) (d : Nat) (size : Int) (P : List (List Edge)) : Prop :=
  (d = 2 ∨ d = 3 ∨ d = 4) ∧ (2 ≤ n ∧ 1 ≤ g) ∧ 2 * P.length * size = n * (n - 1) * g * g ∧
    P.all (fun C => C.length = size && distinct (C.flatMap (·.marks n g d)) 0 &&
      C.all fun e => In e.x n ∧ In e.a g ∧ In e.y n ∧ In e.b g ∧ e.x ≠ e.y) ∧
    distinct (P.flatten.map fun e => pairCode n g e.x e.a e.y e.b) 0

theorem Passes.splits {n g size : Int} {d : Nat} {P : List (List Edge)} (h : Passes n g d size P) :
    Splits n g d 1 size (asWords n P) := by
  obtain ⟨hd, hpos, htotal, hclass, hdisjoint⟩ := h
  refine .of_disjoint (count := P.length) hd ⟨by decide, hpos⟩ (by omega) (by omega) (fun C hC => ?_) ?_
  · have := all_eq_true.1 hclass C hC
    simp only [Bool.and_eq_true, decide_eq_true_eq, all_eq_true] at this
    refine ⟨this.2, (pairwise_flatMap.1 (distinct_sound this.1.2).1).2.imp fun h near => ?_, by omega⟩
    exact let ⟨k, hk, hk'⟩ := near.marks (n := n) (g := g) hd; h k hk k hk' rfl
  · refine (pairwise_flatten.1 (pairwise_map.1 (distinct_sound hdisjoint).1)).2.imp ?_
    intro C C' h e he e' he' same
    refine h e he e' he' ?_
    obtain s | s := same <;> simp only [s]
    exact pairCode_comm ..

theorem mem_between {low high x : Int} (h : low ≤ x ∧ x ≤ high) : x ∈ each low high fun i => [i] :=
  mem_each.2 ⟨x, h.1, h.2, mem_singleton_self x⟩

end OneFactor.Formulas
