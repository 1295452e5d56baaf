/-!
# Sums over lists

Bounds on a sum from bounds on its terms, the case of equality, and double counting.
-/

namespace OneFactor

open List

variable {α β : Type} {l : List α} {f : α → Nat} {k : Nat}

theorem sum_map_le (h : ∀ a ∈ l, f a ≤ k) : (l.map f).sum ≤ l.length * k := by
  induction l with
  | nil => simp
  | cons a l ih =>
    rw [forall_mem_cons] at h
    rw [map_cons, sum_cons, length_cons, Nat.succ_mul, Nat.add_comm]
    exact Nat.add_le_add (ih h.2) h.1

theorem sum_map_eq (h : ∀ a ∈ l, f a = k) : (l.map f).sum = l.length * k := by
  rw [map_congr_left h, map_const', sum_replicate_nat]

/-- If a sum meets its bound, so does each term. -/
theorem eq_of_sum_map_eq (h : ∀ a ∈ l, f a ≤ k) (hsum : (l.map f).sum = l.length * k) :
    ∀ a ∈ l, f a = k := by
  induction l with
  | nil => simp
  | cons a l ih =>
    rw [forall_mem_cons] at h ⊢
    rw [map_cons, sum_cons, length_cons, Nat.succ_mul] at hsum
    have hrest := sum_map_le h.2
    exact ⟨by omega, ih h.2 (by omega)⟩

/-- **Double counting**: related pairs can be counted from either side. -/
theorem sum_countP_comm (p : α → β → Bool) (l : List α) (m : List β) :
    (l.map fun a => m.countP (p a)).sum = (m.map fun b => l.countP (p · b)).sum := by
  induction l with
  | nil => simp [sum_map_eq (l := m) (f := fun _ => 0) (k := 0)]
  | cons a l ih =>
    rw [map_cons, sum_cons, ih]
    clear ih
    induction m with
    | nil => rfl
    | cons b m ih =>
      simp only [map_cons, sum_cons, countP_cons] at ih ⊢
      omega

end OneFactor
