import OneFactor.Formulas.Expressions
import OneFactor.Formulas.Sound

/-!
# Checking one case by computation

If a hypothesis has finitely many cases, the kernel makes the classes of each and tests them. It marks
the numbers that it has met in the bits of one large number, so its work is linear in the edges. The
tests use recursors and the plain functions on `Nat`, with which the kernel is quickest.
-/

namespace OneFactor.Formulas

open List

noncomputable section

/-- No number is twice in the list, and none is marked in the second argument. -/
def distinct (l : List Nat) : Nat → Bool :=
  l.rec (fun _ => true) fun k _ rest seen =>
    (Nat.beq (Nat.land (Nat.shiftRight seen k) 1) 0).rec false (rest (Nat.lor seen (Nat.pow 2 k)))

theorem distinct_sound {l : List Nat} {seen : Nat} (h : distinct l seen) :
    l.Nodup ∧ ∀ k ∈ l, seen.testBit k = false := by
  induction l generalizing seen with
  | nil => simp
  | cons k l ih =>
    have both {x y : Bool} (h : (x.rec false y : Bool) = true) : x = true ∧ y = true := by
      cases x <;> simp_all
    have clear : seen >>> k &&& 1 = 0 := Nat.eq_of_beq_eq_true (both h).1
    have fresh : seen.testBit k = false := by rw [Nat.testBit, Nat.and_comm, clear]; rfl
    have := ih (seen := seen ||| 2 ^ k) (both h).2
    simp only [Nat.testBit_or, Nat.testBit_two_pow] at this
    clear h ih both clear
    grind

/-- A number for the unordered pair of `u` and `v`, which are less than `m`. -/
def pairCode (m u v : Nat) : Nat := (Nat.ble u v).rec (Nat.add (Nat.mul v m) u) (Nat.add (Nat.mul u m) v)

theorem pairCode_comm (m u v : Nat) : pairCode m u v = pairCode m v u := by
  have := @Nat.ble_eq u v
  have := @Nat.ble_eq v u
  unfold pairCode
  cases h : u.ble v <;> cases h' : v.ble u <;> simp only [h, h'] at * <;> grind

/-- A number for the vertex x_a, where the labels are less than `m`. -/
def vertexCode (m : Nat) (x a : Int) : Nat := Nat.add (Nat.mul x.toNat m) a.toNat

/-- Two edges that are closer than the distance share one of these numbers. -/
def Edge.marks (m vertices : Nat) (e : Edge) : Nat → List Nat
  | 2 => [pairCode vertices (vertexCode m e.x e.a) (vertexCode m e.y 0),
      pairCode vertices (vertexCode m e.y e.b) (vertexCode m e.x 0)]
  | 3 => [pairCode vertices e.x.toNat e.y.toNat, vertexCode m e.x e.a, vertexCode m e.y e.b]
  | _ => [e.x.toNat, e.y.toNat]

theorem Edge.Near.marks {d : Nat} {e e' : Edge} (m vertices : Nat) (hd : d = 2 ∨ d = 3 ∨ d = 4)
    (h : e.Near e' d) : ∃ k ∈ e.marks m vertices d, k ∈ e'.marks m vertices d := by
  have := pairCode_comm vertices e'.y.toNat e'.x.toNat
  obtain rfl | rfl | rfl := hd
  · obtain h | h | h | h := h <;> simp [Edge.marks, h]
  · obtain h | h | h | h | h | h := h <;> simp [Edge.marks, h, this]
  · obtain h | h | h | h := h <;> simp [Edge.marks, h]

def isIn (x : Int) (m : Nat) : Bool := (Nat.ble 1 x.toNat).rec false (Nat.ble x.toNat m)

theorem isIn_sound {x m : Int} (h : isIn x m.toNat) : In x m := by
  unfold isIn at h
  cases one : Nat.ble 1 x.toNat <;> simp only [one, Nat.ble_eq, Bool.false_eq_true] at h
  have := Nat.le_of_ble_eq_true one
  omega

/-- The classes are disjoint codes of `size` edges each, and have as many edges as the graph. -/
abbrev Passes (n g : Int) (d : Nat) (size : Int) (P : List (List Edge)) : Prop :=
  let m := g.toNat + 1
  let vertices := (n.toNat + 1) * m
  (d = 2 ∨ d = 3 ∨ d = 4) ∧ (2 ≤ n ∧ 1 ≤ g) ∧ 2 * P.length * size = n * (n - 1) * g * g ∧
    P.all (fun C => C.length = size && distinct (C.flatMap (·.marks m vertices d)) 0 &&
      C.all fun e => isIn e.x n.toNat && isIn e.a g.toNat && isIn e.y n.toNat && isIn e.b g.toNat &&
        !Nat.beq e.x.toNat e.y.toNat) ∧
    distinct (P.flatten.map fun e => pairCode vertices (vertexCode m e.x e.a) (vertexCode m e.y e.b)) 0

end

theorem Passes.splits {n g size : Int} {d : Nat} {P : List (List Edge)} (h : Passes n g d size P) :
    Splits n g d 1 size (asWords n P) := by
  obtain ⟨hd, hpos, htotal, hclass, hdisjoint⟩ := h
  refine .of_disjoint (count := P.length) hd ⟨by decide, hpos⟩ (by omega) (by omega) (fun C hC => ?_) ?_
  · have := all_eq_true.1 hclass C hC
    simp only [Bool.and_eq_true, decide_eq_true_eq, all_eq_true] at this
    refine ⟨fun e he => ?_, (pairwise_flatMap.1 (distinct_sound this.1.2).1).2.imp fun h near => ?_, by omega⟩
    · obtain ⟨⟨⟨⟨x, a⟩, y⟩, b⟩, ne⟩ := this.2 e he
      exact ⟨isIn_sound x, isIn_sound a, isIn_sound y, isIn_sound b, fun same => by simp [same] at ne⟩
    · exact let ⟨k, hk, hk'⟩ := near.marks _ _ hd; h k hk k hk' rfl
  · refine (pairwise_flatten.1 (pairwise_map.1 (distinct_sound hdisjoint).1)).2.imp ?_
    intro C C' h e he e' he' same
    refine h e he e' he' ?_
    obtain s | s := same <;> simp only [s]
    exact pairCode_comm ..

theorem mem_between {low high x : Int} (h : low ≤ x ∧ x ≤ high) : x ∈ each low high fun i => [i] :=
  mem_each.2 ⟨x, h.1, h.2, mem_singleton_self x⟩

end OneFactor.Formulas
