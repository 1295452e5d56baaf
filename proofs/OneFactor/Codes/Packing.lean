import OneFactor.Codes.Words

/-!
# Codes of distance `2w`

Words of weight `w` are at distance `2w` exactly when their supports are disjoint. So a code has at
most `n / w` words, and consecutive blocks of ones meet that bound.
-/

namespace OneFactor

open List

variable {n g w j : Nat} {u v : Word} {C : List Word}

theorem two_mul_le_distance_iff (hu : IsWord n g w u) (hv : IsWord n g w v) :
    2 * w ≤ distance u v ↔ ∀ i < n, entry u i ≠ 0 → entry v i = 0 := by
  have hdisjoint : (range n).countP (fun i => entry u i ≠ 0 ∧ entry v i ≠ 0) = 0 ↔
      ∀ i < n, entry u i ≠ 0 → entry v i = 0 := by
    simp
  have hle : (range n).countP (fun i => entry u i ≠ 0 ∧ entry u i = entry v i) ≤
      (range n).countP (fun i => entry u i ≠ 0 ∧ entry v i ≠ 0) :=
    countP_mono_left fun i _ => by simp only [decide_eq_true_eq]; omega
  have hsum := hu.distance_add hv
  rw [← hdisjoint]
  omega

/-- Distance `2w` says just that no position is used twice. -/
theorem isCode_two_mul_iff (hnodup : C.Nodup) (hC : ∀ u ∈ C, IsWord n g w u) :
    IsCode n g (2 * w) w C ↔ ∀ x < n, degree C x ≤ 1 := by
  rw [IsCode, and_iff_right hnodup, and_iff_right hC,
    Pairwise.iff_of_mem fun hu hv => two_mul_le_distance_iff (hC _ hu) (hC _ hv)]
  simp only [degree, countP_le_one_iff, pairwise_iff_forall_sublist, decide_eq_true_eq,
    Decidable.not_not]
  exact ⟨fun h x hx _ _ huv => h huv x hx, fun h _ _ huv x hx => h x hx huv⟩

theorem IsCode.length_le_div (h : IsCode n g (2 * w) w C) (hw : 1 ≤ w) : C.length ≤ n / w :=
  (Nat.le_div_iff_mul_le hw).2 <| by
    simpa using h.length_mul_le ((isCode_two_mul_iff h.1 h.2.1).1 h)

/-- The word with ones in its `j`-th block of `w` positions. -/
def block (n w j : Nat) : Word := (range n).map fun i => if i / w = j then 1 else 0

theorem isWord_block (hg : 1 ≤ g) (hw : 1 ≤ w) (hj : j < n / w) : IsWord n g w (block n w j) := by
  refine ⟨by simp [block], forall_mem_map.2 fun _ _ => by split <;> omega, ?_⟩
  have hfits : j * w + w ≤ n := Nat.succ_mul j w ▸ (Nat.le_div_iff_mul_le hw).1 hj
  rw [weight, block, countP_map, countP_eq_length_filter]
  refine (length_eq_of_bijOn id (m := range' (j * w) w) (nodup_filter _ nodup_range) nodup_range'
    ?_ (by simp) ?_).trans length_range' <;> simp [mem_range'_1, Nat.div_eq_iff hw] <;> omega

/-- The value of `A_q(n, 2w, w)`. -/
theorem maxSize_two_mul (hg : 1 ≤ g) (hw : 1 ≤ w) : MaxSize n g (2 * w) w (n / w) := by
  have hword j (hj : j ∈ range (n / w)) := isWord_block hg hw (mem_range.1 hj)
  have hdist : ((range (n / w)).map (block n w)).Pairwise fun u v => 2 * w ≤ distance u v := by
    refine pairwise_map.2 (nodup_range.imp_of_mem fun hj hk hne => ?_)
    refine (two_mul_le_distance_iff (hword _ hj) (hword _ hk)).2 fun i hi => ?_
    simp [entry, block, hi]
    omega
  refine ⟨_, ⟨⟨hdist.imp ?_, forall_mem_map.2 hword, hdist⟩, fun D hD => ?_⟩, by simp⟩
  · rintro u _ h rfl
    rw [distance_self] at h
    omega
  · simpa using hD.length_le_div hw

end OneFactor
