import OneFactor.Detachment.Codes
import OneFactor.Frames.Windows

/-!
# OFs and ODARs exist

Detach windows. Those of degree `g` give an `OF(n, g)`, and copies of `K_n` give an `ODAR(n, g)`.
-/

namespace OneFactor

open List

variable {n g m k s t : Nat} {factor side : Nat → Nat → Nat}

/-- Windows of degree `s * k` give a partition into codes of `n * s * k / 2` edges. -/
theorem IsFactorization.exists_partition (h : IsFactorization n m k factor side) (hs : s ≤ m)
    (hk : s * k ≤ g) (ht : s * t = g * g) :
    ∃ P, IsPartition n g P ∧ ∀ C ∈ P, IsCode n g 3 2 C ∧ C.length * 2 = n * (s * k) := by
  obtain ⟨code, hP, hcode⟩ := (h.isFrameList_window hs hk ht).exists_partition
  refine ⟨_, hP, forall_mem_map.2 fun c hc => ?_⟩
  obtain ⟨hC, hdegree⟩ := hcode c hc
  exact ⟨hC, hC.length_mul_eq fun x hx =>
    (hdegree x).trans (h.degree_window hs (mem_grid.1 hc).1 hx)⟩

/-- Windows of degree `g` give an `OF(n, g)`. -/
theorem IsFactorization.of (h : IsFactorization n m k factor side) (hs : s ≤ m) : OF n (s * k) := by
  obtain ⟨P, hP, hcode⟩ := h.exists_partition hs (Nat.le_refl _) (t := k * (s * k)) (by ac_rfl)
  refine ⟨P, hP, fun C hC => ?_⟩
  obtain ⟨hC, hlen⟩ := hcode C hC
  exact ⟨hC.isOneFactor_iff_length.2 (hlen.trans (Nat.mul_comm ..)), hC⟩

/-- The necessary conditions for an `OF(n, g)` are sufficient. -/
theorem OF.of_lt_of_two_dvd (hlt : g < n) (heven : 2 ∣ g ∨ 2 ∣ n) : OF n g := by
  obtain ⟨h, rfl | rfl⟩ : ∃ h, n = 2 * h + 1 ∨ n = 2 * h + 2 := ⟨(n - 1) / 2, by omega⟩
  · obtain ⟨s, rfl⟩ : ∃ s, g = s * 2 := ⟨g / 2, by omega⟩
    exact (isFactorization_differenceFactor h).of (by omega)
  · exact Nat.mul_one g ▸ (isFactorization_sumFactor h).of (by omega)

/-- For `n ≤ g` the edges split into codes with an edge on every pair of parts. -/
theorem exists_partition_of_le (hle : n ≤ g) :
    ∃ P, IsPartition n g P ∧ ∀ C ∈ P, IsOptimal n g 3 2 C ∧ C.length = choose n 2 := by
  obtain ⟨P, hP, hcode⟩ :=
    (isFactorization_whole n).exists_partition (g := g) (Nat.le_refl 1) (by omega) (Nat.one_mul _)
  refine ⟨P, hP, fun C hC => ?_⟩
  obtain ⟨hC, hlen⟩ := hcode C hC
  rw [Nat.one_mul, ← choose_two_mul_two] at hlen
  exact ⟨hC.isOptimal (by omega), by omega⟩

theorem exists_isDecomposition_of_le (hle : n ≤ g) : ∃ P, IsDecomposition n g 3 P :=
  let ⟨P, hP, h⟩ := exists_partition_of_le hle
  ⟨P, hP, fun C hC => (h C hC).1⟩

end OneFactor
