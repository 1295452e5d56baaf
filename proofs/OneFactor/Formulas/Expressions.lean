import OneFactor.Formulas.Language

/-!
# Linear facts about expressions

A proof gives a name to each remainder, quotient, product and `if`. Each lemma here draws a fact of
linear arithmetic from such a definition.
-/

namespace OneFactor.Formulas

variable {m k s u v r : Int}

theorem reduce_range {low high : Int} (e : r = reduce v low high) : low ≤ high → low ≤ r ∧ r ≤ high := by
  intro h
  have := Int.emod_nonneg (v - low) (b := high - low + 1) (by omega)
  have := Int.emod_lt_of_pos (v - low) (b := high - low + 1) (by omega)
  unfold reduce at e
  omega

theorem reduce_at {low high : Int} (e : r = reduce v low high) (k : Int) :
    low ≤ v - k * (high - low + 1) ∧ v - k * (high - low + 1) ≤ high → r = v - k * (high - low + 1) := by
  intro h
  have := Int.emod_eq_of_lt (a := v - low - k * (high - low + 1)) (b := high - low + 1) (by omega) (by omega)
  rw [Int.sub_mul_emod_self_right] at this
  unfold reduce at e
  omega

theorem reduce_constant {low high : Int} (e : r = reduce v low high) (hq : u = (v - low) / k)
    (hk : high - low + 1 = k) : r = v - k * u := by
  rw [e, reduce, hk, Int.emod_def, ← hq]
  omega

theorem reduce_dvd {low high : Int} (e : r = reduce v low high) (hk : high - low + 1 = k) : k ∣ v - r :=
  ⟨(v - low) / k, by have := reduce_constant e rfl hk; omega⟩

/-- No multiple of `m` lies between two consecutive ones. -/
theorem multiple_gap (h : m ∣ v) (k : Int) : v ≤ k * m ∨ k * m + m ≤ v := by
  obtain ⟨q, rfl⟩ := h
  have := @Int.mul_nonneg (k - q) m
  have := @Int.mul_nonneg (q - k - 1) m
  have := @Int.mul_nonneg (q - k) (-m)
  have := @Int.mul_nonneg (k + 1 - q) (-m)
  grind

theorem parity_range (hr : r = v % 2) (hq : u = v / 2) : v = 2 * u + r ∧ 0 ≤ r ∧ r ≤ 1 := by
  omega

/-- The number `p` is the product of `u` and `v`. As a structure, it keeps the factors apart. -/
structure IsProduct (p u v : Int) : Prop where
  eq : p = u * v

namespace IsProduct

variable {p p' u' v' : Int}

theorem symm (h : IsProduct p u v) : IsProduct p v u := ⟨h.eq.trans (Int.mul_comm u v)⟩

theorem range (h : IsProduct p u v) : 0 ≤ v → (0 ≤ u → 0 ≤ p) ∧ (1 ≤ u → v ≤ p) ∧ (u ≤ 0 → p ≤ 0) := by
  have := @Int.mul_nonneg u v
  have := @Int.mul_nonneg (u - 1) v
  have := @Int.mul_nonneg (-u) v
  have := h.eq
  grind

theorem value (h : IsProduct p u v) (k : Int) : u = k → p = k * v := (· ▸ h.eq)

theorem even (h : IsProduct p u v) (hq : k = p / 2) (hu : r = u % 2) (hv : s = v % 2) :
    r = 0 ∨ s = 0 → p = 2 * k := by
  have := Int.mul_emod u v 2
  rw [← h.eq, ← hu, ← hv] at this
  rintro (rfl | rfl) <;> simp only [Int.zero_mul, Int.mul_zero] at this <;> omega

theorem odd (h : IsProduct p u v) (hq : k = p / 2) (hu : r = u % 2) (hv : s = v % 2) :
    r = 1 ∧ s = 1 → p = 2 * k + 1 := by
  have := Int.mul_emod u v 2
  rw [← h.eq, ← hu, ← hv] at this
  rintro ⟨rfl, rfl⟩
  omega

theorem compare (h : IsProduct p u v) (h' : IsProduct p' u' v') :
    v = v' → (u = u' → p = p') ∧ (0 ≤ v → (u < u' → p + v ≤ p') ∧ (u' < u → p' + v ≤ p)) := by
  obtain ⟨rfl⟩ := h
  obtain ⟨rfl⟩ := h'
  rintro rfl
  have := @Int.mul_nonneg (u' - u - 1) v
  have := @Int.mul_nonneg (u - u' - 1) v
  exact ⟨(· ▸ rfl), by grind⟩

end IsProduct

theorem choice_cases {p : Prop} [Decidable p] (e : r = if p then u else v) : p ∧ r = u ∨ ¬ p ∧ r = v := by
  grind

theorem quotient_range (e : r = v / k) (hk : 0 < k) : k * r ≤ v ∧ v < k * r + k :=
  e ▸ ⟨Int.mul_ediv_self_le (by omega), Int.lt_mul_ediv_self_add hk⟩

/-! ## Grids -/

def CellAt (m k x y p : Int) : Prop := (In x m ∧ In y k) ∧ p = cell k x y

theorem CellAt.range {x y p : Int} (h : CellAt m k x y p) (e : m * k = s) : 1 ≤ p ∧ p ≤ s := by
  obtain ⟨⟨⟨_, _⟩, _, _⟩, rfl⟩ := h
  have := Int.mul_nonneg (a := x - 1) (b := k) (by omega) (by omega)
  have := Int.mul_nonneg (a := m - x) (b := k) (by omega) (by omega)
  grind [cell]

theorem CellAt.same {x y p x' y' p' : Int} (h : CellAt m k x y p) (h' : CellAt m k x' y' p') :
    x = x' ∧ y = y' → p = p' := by
  grind [CellAt]

theorem CellAt.once {x y p x' y' p' : Int} (h : CellAt m k x y p) (h' : CellAt m k x' y' p') :
    p = p' → x = x' ∧ y = y' := by
  obtain ⟨⟨⟨_, _⟩, _, _⟩, rfl⟩ := h
  obtain ⟨⟨⟨_, _⟩, _, _⟩, rfl⟩ := h'
  have := Int.mul_nonneg (a := x - x' - 1) (b := k)
  have := Int.mul_nonneg (a := x' - x - 1) (b := k)
  obtain _ | rfl | _ := Int.lt_trichotomy x x' <;> grind [cell]

end OneFactor.Formulas
