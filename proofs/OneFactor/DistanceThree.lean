import OneFactor.Sizes
import OneFactor.Walecki
namespace OneFactor
open List
variable {n g : Nat}

theorem both_odd (lt : g < n) (odd : ¬ 2 ∣ g * n) : ∃ h k, k < h ∧ n = 2 * h + 1 ∧ g = 2 * k + 1 := by
  have := mt (Nat.dvd_mul_right_of_dvd · n) odd; have := mt (Nat.dvd_mul_left_of_dvd · g) odd
  exact ⟨n / 2, g / 2, by omega⟩

theorem odd_sizes (h k : Nat) : ∃ m, (2 * k + 1) * (2 * h + 1) = 2 * m + 1 ∧ m = (2 * k + 1) * h + k ∧
    choose (2 * h + 1) 2 * ((2 * k + 1) * (2 * k + 1)) = (2 * k + 1) * (2 * h) * m + (2 * k + 1) * h := by
  have : choose (2 * h + 1) 2 = (2 * h + 1) * h := by have := choose_two (2 * h + 1); grind
  exact ⟨_, by grind, rfl, by rw [this]; grind⟩

theorem near (lt : g < n) (odd : ¬ 2 ∣ g * n) : ∃ short P, IsPartition n g (short :: P) ∧ IsCode n g 3 2 short ∧
    P.length = g * (n - 1) ∧ ∀ C ∈ P, IsCode n g 3 2 C ∧ C.length = g * n / 2 := by
  obtain ⟨h, k, kh, rfl, rfl⟩ := both_odd lt odd
  obtain ⟨F, fr, iso⟩ := odd_frames kh
  obtain ⟨code, part, ok⟩ := realize fr
  obtain ⟨m, e, -, tot⟩ := odd_sizes h k
  rw [forall_mem_cons] at ok
  obtain ⟨⟨sc, sd⟩, ok⟩ := ok
  have len : ((grid h (2 * (2 * k + 1))).map code).length = (2 * k + 1) * (2 * h) := by simp; grind
  have cs := forall_mem_map (P := IsCode (2 * h + 1) (2 * k + 1) 3 2).2 fun c hc => (ok c hc).1
  rw [map_cons] at part
  generalize map code _ = P at part len cs
  refine ⟨_, P, part, sc, len, fun C hC => ⟨cs C hC, ?_⟩⟩
  have le C (hC : C ∈ P) : C.length ≤ m := by have := (size_le (cs C hC)).1; omega
  have short : (code (h, 0)).length ≤ (2 * k + 1) * h := by
    have a := handshake sc
    have b := sum_le (l := range (2 * h)) fun x _ => deg_le sc x
    have c : deg (code (h, 0)) (2 * h) = 0 := by simp [sd, iso]
    simp [range_succ, c] at a b; clear ok sd le cs; grind
  have t := part.total
  have := sum_le le
  rw [map_cons, sum_cons, tot, ← len] at t
  have := sum_tight le (by omega) C hC
  omega

theorem best_possible (n g : Nat) : 2 ≤ g → g < n → ¬ 2 ∣ g * n →
    (∃ short P, IsPartition n g (short :: P) ∧ IsCode n g 3 2 short ∧
      P.length = g * (n - 1) ∧ ∀ C ∈ P, IsOptimal n g 3 2 C) ∧
    ∀ P, IsPartition n g P → (∀ C ∈ P, IsCode n g 3 2 C) → g * (n - 1) < P.length := by
  refine fun _ lt odd => ⟨?_, fun P part cs => ?_⟩
  · obtain ⟨s, P, a, b, c, d⟩ := near lt odd
    exact ⟨s, P, a, b, c, fun C hC => optimal_of (d C hC).1 (.inl (d C hC).2)⟩
  obtain ⟨h, k, kh, rfl, rfl⟩ := both_odd lt odd
  obtain ⟨m, e, -, tot⟩ := odd_sizes h k
  have := sum_le (f := length) (k := m) fun C hC => by have := (size_le (cs C hC)).1; omega
  rw [part.total, tot] at this
  have := Nat.mul_pos (n := 2 * k + 1) (m := h) (by omega) (by omega)
  exact Nat.lt_of_mul_lt_mul_right (a := m) (by rw [Nat.add_sub_cancel]; omega)

theorem lemma_1_2 (n g : Nat) : 2 ≤ n → 1 ≤ g →
    MaxSize n g 3 2 (if g < n then g * n / 2 else choose n 2) := by
  intro hn hg
  split <;> rename_i lt
  · by_cases e : 2 ∣ g * n
    · obtain ⟨P, h⟩ := sufficiency lt e
      obtain ⟨C, hC⟩ := h.1.nonempty hn hg
      have := h.size hC
      exact ⟨C, optimal_of (h.2 C hC).2 (by omega), by omega⟩
    · obtain ⟨_, P, -, -, len, h⟩ := near lt e
      obtain ⟨C, hC⟩ := exists_mem_of_length_pos (len ▸ Nat.mul_pos hg (by omega))
      exact ⟨C, optimal_of (h C hC).1 (.inl (h C hC).2), (h C hC).2⟩
  · obtain ⟨P, part, h⟩ := odar (Nat.le_of_not_lt lt)
    obtain ⟨C, hC⟩ := part.nonempty hn hg
    exact ⟨C, optimal_of (h C hC).1 (.inr (h C hC).2), (h C hC).2⟩

theorem lemma_2_1 (n g : Nat) (P : List (List Word)) : 2 ≤ n → 2 ≤ g →
    (n ≤ g → IsDecomposition n g 3 P → P.length = g * g ∧ ∀ C ∈ P, C.length = choose n 2) ∧
    (g < n → 2 ∣ g * n → (IsDecomposition n g 3 P ↔ IsOF n g P) ∧
      (IsOF n g P → P.length = g * (n - 1) ∧ ∀ C ∈ P, C.length = g * n / 2)) ∧
    (g < n → ¬ 2 ∣ g * n → ¬ IsDecomposition n g 3 P) := by
  intro hn hg
  have sz (d : IsDecomposition n g 3 P) C hC := (d.2 C hC).size (lemma_1_2 n g hn (by omega))
  have two := choose_two n
  refine ⟨fun le d => ?_, fun lt even => ⟨⟨fun d => ⟨d.1, fun C hC => ?_⟩, fun h => ⟨h.1, fun C hC => ?_⟩⟩, fun h => ?_⟩,
    fun lt odd d => ?_⟩
  · have sz := sz d; rw [if_neg (by omega)] at sz
    have := Nat.mul_pos (n := n) (m := n - 1) (by omega) (by omega)
    exact ⟨Nat.eq_of_mul_eq_mul_right (m := choose n 2) (by omega) (by rw [← sum_const sz, d.1.total, Nat.mul_comm]), sz⟩
  · have sz := sz d C hC; rw [if_pos lt] at sz
    have c := (d.2 C hC).1
    exact ⟨(oneFactor_iff c).2 fun x hx => sum_tight (l := range n) (fun x _ => deg_le c x)
      (by rw [handshake c, length_range, Nat.mul_comm n]; omega) x (mem_range.2 hx), c⟩
  · exact optimal_of (h.2 C hC).2 (by have := h.size hC; omega)
  · have sz C (hC : C ∈ P) : C.length = g * n / 2 := by have := h.size hC; omega
    have t := h.1.total; rw [sum_const sz] at t
    have e : g * n / 2 * 2 = g * n := by omega
    refine ⟨Nat.eq_of_mul_eq_mul_right (Nat.mul_pos (n := g) (m := n) (by omega) (by omega)) ?_, sz⟩
    calc P.length * (g * n) = choose n 2 * 2 * (g * g) := by rw [← e, ← Nat.mul_assoc, t]; ac_rfl
      _ = _ := by rw [two]; ac_rfl
  · have sz := sz d; rw [if_pos lt] at sz
    have t := d.1.total; rw [sum_const sz] at t
    obtain ⟨h, k, kh, rfl, rfl⟩ := both_odd lt odd
    obtain ⟨m, e, hm, tot⟩ := odd_sizes h k
    rw [tot, show (2 * k + 1) * (2 * h + 1) / 2 = m by omega] at t
    have := Nat.le_of_dvd (Nat.mul_pos (by omega) (by omega))
      ((Nat.dvd_add_right (Nat.dvd_mul_left ..)).1 (t ▸ Nat.dvd_mul_left m P.length))
    omega

theorem small (le : n ≤ g) : ∃ P, IsDecomposition n g 3 P :=
  let ⟨P, part, h⟩ := odar le
  ⟨P, part, fun C hC => optimal_of (h C hC).1 (.inr (h C hC).2)⟩

theorem theorem_3_1 (n g : Nat) : 2 ≤ n → 2 ∣ n → n ≤ g → ∃ P, IsDecomposition n g 3 P := fun _ _ => small
theorem theorem_3_2 (n g : Nat) : 2 ≤ n → ¬ 2 ∣ n → n ≤ g → ∃ P, IsDecomposition n g 3 P := fun _ _ => small

end OneFactor
