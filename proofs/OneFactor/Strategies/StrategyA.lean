import OneFactor.Strategies.Edges

/-!
# Strategy A

Edges from one factor lie in different parts. Edges from two factors are not parallel, since the
factors are disjoint, and property (A) keeps them from meeting.
-/

namespace OneFactor

open List

variable {n g : Nat} {F : Nat → List (Nat × Nat)} {c : Nat → Nat → Nat}

theorem IsChoiceA.isWord (h : IsChoiceA n g F c) : ∀ u ∈ strategyA n g F c, IsWord n g 2 u := by
  refine forall_mem_flatMap.2 fun r hr => forall_mem_map.2 fun (x, y) hp => ?_
  obtain ⟨hF, hc⟩ := h.1 r hr
  have hxy := hF.2.2 _ hp
  exact IsEdge.isWord ⟨by omega, mem_interval.2 (by omega), mem_interval.2 (by omega),
    hc x (mem_ends hp).1, hc y (mem_ends hp).2⟩

theorem IsChoiceA.pairwise_far (h : IsChoiceA n g F c) : (strategyA n g F c).Pairwise Far := by
  refine pairwise_flatMap.2 ⟨fun r hr => ?_, nodup_interval.imp_of_mem fun {r r'} hr hr' hne => ?_⟩
  · refine pairwise_map.2 ((h.1 r hr).1.pairwise.imp fun hpq => ?_)
    apply far_edge <;> grind
  refine forall_mem_map.2 fun (x, y) hp => forall_mem_map.2 fun (x', y') hq => ?_
  obtain ⟨hdisjoint, hA⟩ := h.2 r hr r' hr' hne
  have hxy := (h.1 r hr).1.2.2 _ hp
  have hxy' := (h.1 r' hr').1.2.2 _ hq
  have hends := mem_ends hp
  have hends' := mem_ends hq
  apply far_edge <;> grind

theorem IsChoiceA.length_eq (h : IsChoiceA n g F c) :
    (strategyA n g F c).length = factorCount n g * (n / 2) := by
  rw [strategyA, length_flatMap, sum_map_eq (k := n / 2), length_interval]
  exact fun r hr => (length_map _).trans (h.1 r hr).1.1

/-- Every choice in Strategy A gives an AR-graph. -/
theorem IsChoiceA.isAR (h : IsChoiceA n g F c) (hn : 2 ∣ n ∨ n ≤ g) :
    IsAR n g (strategyA n g F c) := by
  refine (isCode_of_pairwise_far h.isWord h.pairwise_far).isAR ?_
  rw [h.length_eq, factorCount]
  split
  · exact .inl (Nat.le_of_eq (Nat.mul_div_assoc g (by omega)))
  · obtain rfl | hpos := Nat.eq_zero_or_pos n
    · exact .inr (Nat.zero_le _)
    rw [choose_two_eq_mul_half (h := (n - 1) / 2) (by omega)]
    exact .inr (Nat.mul_le_mul_right _ (by split <;> omega))

end OneFactor
