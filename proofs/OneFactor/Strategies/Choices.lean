import OneFactor.Strategies.StrategyB

/-!
# Both strategies have a choice

Theorems 2.3 and 2.5 are about every admissible choice. This file makes one choice for each `n` and
`g` that they cover, so that neither theorem holds for want of a case.
-/

namespace OneFactor

open List

variable {n g h k r w : Nat}

/-- Pairs `f w` form a matching, if either end of a pair tells its number `w`. -/
theorem isMatching_map {f : Nat → Nat × Nat} (number : Nat → Nat)
    (hbound : ∀ w ∈ interval k, 1 ≤ (f w).1 ∧ (f w).1 < (f w).2 ∧ (f w).2 ≤ n)
    (hnumber : ∀ w ∈ interval k, number (f w).1 = w ∧ number (f w).2 = w) :
    IsMatching n k ((interval k).map f) := by
  refine ⟨by simp, pairwise_flatMap.2 ⟨forall_mem_map.2 fun w hw => ?_, ?_⟩,
    forall_mem_map.2 hbound⟩
  · simpa using Nat.ne_of_lt (hbound w hw).2.1
  · exact pairwise_map.2 (nodup_interval.imp_of_mem (by grind))

/-! ## Strategy A -/

/-- Pair number `w` of the paper's factor `F_r`: `{r - w, r + w}` modulo `2h + 1` for `w ≤ h`, and
then `{r, ∞}`, where `∞` is `2h + 2`. -/
def factorPair (h r w : Nat) : Nat × Nat :=
  if h < w then (r, 2 * h + 2)
  else if r ≤ w then (r + w, r + (2 * h + 1) - w)
  else if 2 * h + 1 < r + w then (r + w - (2 * h + 1), r - w)
  else (r - w, r + w)

/-- The number of the pair of `F_r` that has the point `z`. -/
def pairNumber (h r z : Nat) : Nat :=
  if z = r ∨ z = 2 * h + 2 then h + 1
  else
    let d := if z < r then r - z else z - r
    if d ≤ h then d else 2 * h + 1 - d

theorem pairNumber_factorPair (hr : 1 ≤ r ∧ r ≤ 2 * h + 1) (hw : 1 ≤ w ∧ w ≤ h + 1) :
    pairNumber h r (factorPair h r w).1 = w ∧ pairNumber h r (factorPair h r w).2 = w := by
  fun_cases factorPair <;> constructor <;> grind [pairNumber]

theorem isMatching_factorPair (hn : n = 2 * h + 1 ∨ n = 2 * h + 2) (hr : 1 ≤ r ∧ r ≤ 2 * h + 1) :
    IsMatching n (n / 2) ((interval (n / 2)).map (factorPair h r)) := by
  apply isMatching_map (pairNumber h r) <;> intro w hw <;> rw [mem_interval] at hw
  · grind [factorPair]
  · exact pairNumber_factorPair hr (by omega)

/-- A pair is in only one of the factors. -/
theorem eq_of_factorPair_eq {r' w' : Nat} (hr : 1 ≤ r ∧ r ≤ 2 * h + 1)
    (hr' : 1 ≤ r' ∧ r' ≤ 2 * h + 1) (heq : factorPair h r w = factorPair h r' w') : r = r' := by
  grind [factorPair]

/-- Strategy A can take the first `s` factors, with the labels `c r z = r`. -/
theorem exists_isChoiceA (hn : 1 ≤ n) : ∃ F c, IsChoiceA n g F c := by
  obtain ⟨h, hh⟩ : ∃ h, n = 2 * h + 1 ∨ n = 2 * h + 2 := ⟨(n - 1) / 2, by omega⟩
  have hle {r} (hr : r ∈ interval (factorCount n g)) : (1 ≤ r ∧ r ≤ 2 * h + 1) ∧ r ≤ g := by
    grind [factorCount]
  refine ⟨fun r => (interval (n / 2)).map (factorPair h r), fun r _ => r, fun r hr => ?_,
    fun r hr r' hr' hne => ⟨forall_mem_map.2 fun w _ hmem => ?_, fun _ _ _ => hne⟩⟩
  · exact ⟨isMatching_factorPair hh (hle hr).1,
      fun _ _ => mem_interval.2 ⟨(hle hr).1.1, (hle hr).2⟩⟩
  · obtain ⟨w', -, heq⟩ := mem_map.1 hmem
    exact hne (eq_of_factorPair_eq (hle hr).1 (hle hr').1 heq.symm)

/-! ## Strategy B -/

/-- No two of `1, ..., n / 2` are a forbidden pair. -/
theorem not_isForbidden_of_le {i j : Nat} (hi : 1 ≤ i ∧ 2 * i ≤ n) (hj : 1 ≤ j ∧ 2 * j ≤ n) :
    ¬ IsForbidden n i j := by
  intro hforbidden
  have hmem := hforbidden (1, 1 + i) ((mem_differenceSet (by grind)).2 (by omega))
  rw [mem_differenceSet (by grind)] at hmem
  omega

/-- Strategy B can take `D_1, ..., D_t`, with the labels `(1, 2), (3, 4), ...`. -/
theorem exists_isChoiceB (n g : Nat) : ∃ I M, IsChoiceB n g I M := by
  have hle {r} (hr : r ∈ interval (setCount n g)) : (1 ≤ r ∧ 2 * r ≤ n) ∧ 2 * r ≤ g := by
    grind [setCount]
  refine ⟨interval (setCount n g), (interval (setCount n g)).map fun r => (2 * r - 1, 2 * r),
    length_interval, by grind, ?_, isMatching_map (fun z => (z + 1) / 2) (by grind) (by grind)⟩
  exact nodup_interval.imp_of_mem fun hi hj hne =>
    ⟨hne, not_isForbidden_of_le (hle hi).1 (hle hj).1⟩

end OneFactor
