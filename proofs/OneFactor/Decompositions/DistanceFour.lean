import OneFactor.Codes.Packing
import OneFactor.Detachment.Codes
import OneFactor.Frames.Factors

/-!
# Optimal decompositions for distance four

Take each factor of a one-factorization or near one-factorization of `K_n` as a frame, `g * g`
times. The codes have at most one edge at each part, and by counting they are all optimal.
-/

namespace OneFactor

open List

variable {n g h : Nat}

/-- Factor `a` of `K_{2h+2}`, on the points below `n`. -/
def matchingFrame (n h a x y : Nat) : Bool := x < n ∧ y < n ∧ x ≠ y ∧ sumFactor h x y = a

theorem degree_matchingFrame_le (hn : n ≤ 2 * h + 2) (a x : Nat) :
    ((range n).filter (matchingFrame n h a x)).length ≤ 1 := by
  refine length_le_one_of_forall_eq (nodup_filter _ nodup_range) fun y hy z hz => ?_
  obtain ⟨hx, hy, hxy, hay⟩ := of_decide_eq_true (mem_filter.1 hy).2
  obtain ⟨-, hz, hxz, haz⟩ := of_decide_eq_true (mem_filter.1 hz).2
  exact (isFactorization_sumFactor h).inj x (by omega) y (by omega) z (by omega) hxy hxz
    (hay.trans haz.symm) rfl

theorem isFrameList_matchingFrame (hn : n ≤ 2 * h + 2) (hg : 1 ≤ g) :
    IsFrameList n g (grid (2 * h + 1) (g * g)) fun c => matchingFrame n h c.1 where
  nodup := nodup_grid
  simple c _ x y := by
    have hsymm := ((isFactorization_sumFactor h).symm x · y)
    simp only [matchingFrame, decide_eq_true_eq]
    omega
  degree_le c _ x _ := Nat.le_trans (degree_matchingFrame_le hn c.1 x) hg
  length_pair x hx y hy hne := by
    have hlt := ((isFactorization_sumFactor h).lt x (by omega) y (by omega) hne).1
    refine (length_eq_of_bijOn (·.2) (m := range (g * g)) (nodup_filter _ nodup_grid) nodup_range
      ?_ ?_ fun r _ => ⟨(sumFactor h x y, r), ?_⟩).trans length_range <;> grind [matchingFrame]

theorem exists_isDecomposition_four (hn : 1 ≤ n) (hg : 1 ≤ g) : ∃ P, IsDecomposition n g 4 P := by
  obtain ⟨h, hh⟩ : ∃ h, n = 2 * h + 1 ∨ n = 2 * h + 2 := ⟨(n - 1) / 2, by omega⟩
  have hle : n ≤ 2 * h + 2 := by omega
  obtain ⟨code, hP, hcode⟩ := (isFrameList_matchingFrame hle hg).exists_partition
  have hfour : ∀ C ∈ (grid (2 * h + 1) (g * g)).map code, IsCode n g (2 * 2) 2 C := by
    refine forall_mem_map.2 fun c hc => ?_
    obtain ⟨hC, hdegree⟩ := hcode c hc
    exact (isCode_two_mul_iff hC.1 hC.2.1).2 fun x _ => hdegree x ▸ degree_matchingFrame_le hle _ x
  have hfull := eq_of_sum_map_eq (f := length) (fun C hC => (hfour C hC).length_le_div Nat.two_pos)
    (by rw [hP.sum_length, choose_two_eq_mul_half hh, length_map, length_grid, Nat.mul_right_comm])
  exact ⟨_, hP, fun C hC =>
    ⟨hfour C hC, fun _ hD => hfull C hC ▸ IsCode.length_le_div (w := 2) hD Nat.two_pos⟩⟩

end OneFactor
