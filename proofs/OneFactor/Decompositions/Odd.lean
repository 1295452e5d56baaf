import OneFactor.Detachment.Codes
import OneFactor.Frames.Odd

/-!
# Partitions for odd `gn`

For `n > g` and odd `gn`, an optimal code has `(gn - 1) / 2` edges. There are edges for `g(n - 1)`
such codes, with `g(n - 1) / 2` left over. So no partition has as few as `g(n - 1)` codes, none has
only optimal ones, and the best that can be hoped for is one short code. It can be had.
-/

namespace OneFactor

open List

variable {n g : Nat} {C : List Word} {P : List (List Word)}

theorem exists_eq_two_mul_add_one (hodd : ¬ 2 ∣ g * n) : ∃ h k, n = 2 * h + 1 ∧ g = 2 * k + 1 := by
  rw [two_dvd_mul] at hodd
  exact ⟨n / 2, g / 2, by omega⟩

/-- The number of edges, divided by the size of an optimal code, with its remainder. -/
theorem IsPartition.sum_length_of_odd (hP : IsPartition n g P) (hodd : ¬ 2 ∣ g * n) :
    (P.map length).sum = g * (n - 1) * (g * n / 2) + g * (n / 2) := by
  obtain ⟨h, k, rfl, rfl⟩ := exists_eq_two_mul_add_one hodd
  have hhalf : (2 * k + 1) * (2 * h + 1) / 2 = (2 * k + 1) * h + k := by grind
  rw [hP.sum_length, choose_two_eq_mul_half (.inl rfl), hhalf, Nat.add_sub_cancel,
    show (2 * h + 1) / 2 = h by omega]
  clear hodd hhalf
  grind

/-- No partition has as few as `g(n - 1)` codes. -/
theorem IsPartition.lt_length_of_odd (hP : IsPartition n g P) (hn : 2 ≤ n) (hodd : ¬ 2 ∣ g * n)
    (hcode : ∀ C ∈ P, IsCode n g 3 2 C) : g * (n - 1) < P.length := by
  have hle := sum_map_le (f := length) fun C hC => (hcode C hC).length_le_half
  have hrest : 0 < g * (n / 2) := Nat.mul_pos (by rw [two_dvd_mul] at hodd; omega) (by omega)
  rw [hP.sum_length_of_odd hodd] at hle
  exact Nat.lt_of_mul_lt_mul_right (a := g * n / 2) (by omega)

/-- No partition has only classes of `(gn - 1) / 2` edges. -/
theorem IsPartition.not_forall_length_eq (hP : IsPartition n g P) (hn : 2 ≤ n) (hg : 2 ≤ g)
    (hodd : ¬ 2 ∣ g * n) : ¬ ∀ C ∈ P, C.length = g * n / 2 := by
  intro hlen
  have hdvd : g * n / 2 ∣ g * (n / 2) := by
    refine (Nat.dvd_add_right (Nat.dvd_mul_left _ (g * (n - 1)))).1 ?_
    rw [← hP.sum_length_of_odd hodd, sum_map_eq hlen]
    exact Nat.dvd_mul_left ..
  have hle := Nat.le_of_dvd (Nat.mul_pos (by omega) (by omega)) hdvd
  obtain ⟨h, k, rfl, rfl⟩ := exists_eq_two_mul_add_one hodd
  rw [show (2 * h + 1) / 2 = h by omega, Nat.mul_succ, Nat.mul_left_comm] at hle
  omega

/-- A code with no edge at the last part. -/
theorem IsCode.length_le_of_degree_eq_zero {h : Nat} (hC : IsCode (2 * h + 1) g 3 2 C)
    (hzero : degree C (2 * h) = 0) : C.length ≤ g * h := by
  have hsum := hC.sum_degree
  have hle := sum_map_le (l := range (2 * h)) fun x _ => hC.degree_le x
  rw [length_range, Nat.mul_assoc, Nat.mul_comm h] at hle
  simp [range_succ, hzero] at hsum
  omega

/-- Detach the frames for odd `gn`. -/
theorem exists_partition_short (hlt : g < n) (hodd : ¬ 2 ∣ g * n) :
    ∃ short P, IsPartition n g (short :: P) ∧ (∀ C ∈ short :: P, IsCode n g 3 2 C) ∧
      short.length ≤ g * (n / 2) ∧ P.length = g * (n - 1) := by
  obtain ⟨h, k, rfl, rfl⟩ := exists_eq_two_mul_add_one hodd
  have hk : k < h := by omega
  obtain ⟨code, hP, hcode⟩ := (isFrameList_oddFrame hk).exists_partition
  obtain ⟨hshort, hdegree⟩ := hcode (h, 0) mem_cons_self
  refine ⟨code (h, 0), _, hP, (forall_mem_map (l := oddIndices h k)).2 fun c hc => (hcode c hc).1,
    ?_, ?_⟩
  · rw [show (2 * h + 1) / 2 = h by omega]
    refine hshort.length_le_of_degree_eq_zero ?_
    rw [hdegree, length_eq_zero_iff, filter_eq_nil_iff]
    exact fun y _ hedge => Nat.lt_irrefl _ (offset_of_oddFrame_last hk hedge).1
  · rw [length_map, length_grid, Nat.add_sub_cancel]
    ac_rfl

/-- There is a partition into one short code and `g(n - 1)` optimal ones. -/
theorem exists_partition_of_odd (hlt : g < n) (hodd : ¬ 2 ∣ g * n) :
    ∃ short P, IsPartition n g (short :: P) ∧ IsCode n g 3 2 short ∧ P.length = g * (n - 1) ∧
      ∀ C ∈ P, IsOptimal n g 3 2 C ∧ C.length = g * n / 2 := by
  obtain ⟨short, P, hP, hcode, hshort, hlen⟩ := exists_partition_short hlt hodd
  rw [forall_mem_cons] at hcode
  -- The short code takes no more than the remainder, so the others are all full.
  have hbound C (hC : C ∈ P) := (hcode.2 C hC).length_le_half
  have hle := sum_map_le hbound
  have hsum := hP.sum_length_of_odd hodd
  rw [map_cons, sum_cons, ← hlen] at hsum
  have hfull := eq_of_sum_map_eq hbound (by omega)
  exact ⟨short, P, hP, hcode.1, hlen, fun C hC =>
    ⟨(hcode.2 C hC).isOptimal (.inl (Nat.le_of_eq (hfull C hC).symm)), hfull C hC⟩⟩

end OneFactor
