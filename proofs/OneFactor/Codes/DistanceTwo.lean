import OneFactor.Codes.Words

/-!
# Codes of distance two

A codeword is still known when its first nonzero entry is overwritten, so a code has at most a
`g`-th of all words. Sorting the words by their sum modulo `g` gives `g` codes, which must all meet
that bound.
-/

namespace OneFactor

open List

variable {n g w a b : Nat} {u v : Word} {C : List Word}

/-! ## The upper bound -/

/-- Writes `a + 1` over the first nonzero entry. -/
def setFirst (a : Nat) : Word → Word
  | [] => []
  | 0 :: u => 0 :: setFirst a u
  | _ :: u => (a + 1) :: u

theorem IsWord.setFirst (h : IsWord n g w u) (ha : a < g) : IsWord n g w (setFirst a u) := by
  induction u generalizing n with
  | nil => exact h
  | cons b u ih =>
    obtain rfl := h.1
    cases b <;> simp only [OneFactor.setFirst, length_cons, isWord_cons] at h ⊢ <;> grind

theorem distance_le_one_of_setFirst_eq (hu : 1 ≤ weight u) (h : setFirst a u = setFirst b v) :
    a = b ∧ distance u v ≤ 1 := by
  induction u generalizing v with
  | nil => simp [weight] at hu
  | cons x u ih =>
    rcases v with _ | ⟨_ | y, v⟩ <;> cases x <;> simp [setFirst] at h
    · simpa using ih (by simpa [weight] using hu) h
    · simp [h, distance_self]
      split <;> omega

/-- The Singleton bound for constant weight. -/
theorem IsCode.length_le_of_distance_two (h : IsCode n g 2 w C) (hg : 1 ≤ g) (hw : 1 ≤ w) :
    C.length ≤ choose n w * g ^ (w - 1) := by
  have hdist := (pairwise_iff_forall_ne h.1 fun u v h => distance_comm u v ▸ h).1 h.2.2
  have hle : (product C (range g)).length ≤ (words g n w).length := by
    refine length_le_of_rel (fun p u => setFirst p.2 p.1 = u) (nodup_product h.1 nodup_range) ?_ ?_
      <;> simp only [mem_product, mem_range, mem_words]
    · exact fun p ⟨hu, ha⟩ => ⟨_, (h.2.1 _ hu).setFirst ha, rfl⟩
    · rintro p ⟨hu, -⟩ q ⟨hv, -⟩ _ - heq rfl
      obtain ⟨hab, hnear⟩ := distance_le_one_of_setFirst_eq ((h.2.1 _ hu).2.2 ▸ hw) heq
      exact Prod.ext (Classical.not_not.1 (mt (hdist _ hu _ hv) (by omega))) hab
  obtain ⟨w, rfl⟩ := Nat.exists_eq_add_of_le' hw
  rw [length_words, length_product, length_range, Nat.pow_succ, ← Nat.mul_assoc] at hle
  exact Nat.le_of_mul_le_mul_right hle hg

/-! ## The checksum codes -/

theorem mod_eq_of_add_mod_eq {k : Nat} (h : (a + k) % g = (b + k) % g) : a % g = b % g :=
  mod_cast (Int.emod_add_cancel_right (m := a) (n := g) (k := b) k).1 (mod_cast h)

/-- The symbols `1, ..., g` are distinct modulo `g`. -/
theorem eq_of_mod_eq (ha : 0 < a ∧ a ≤ g) (hb : 0 < b ∧ b ≤ g) (h : a % g = b % g) : a = b := by
  have hpred : (a - 1) % g = (b - 1) % g :=
    mod_eq_of_add_mod_eq (k := 1) (by rwa [Nat.sub_add_cancel ha.1, Nat.sub_add_cancel hb.1])
  rw [Nat.mod_eq_of_lt (by omega), Nat.mod_eq_of_lt (by omega)] at hpred
  omega

/-- Two words with the same weight and checksum cannot differ in just one position. -/
theorem IsWord.eq_of_sum_mod_eq (hu : IsWord n g w u) (hv : IsWord n g w v)
    (hsum : u.sum % g = v.sum % g) (hnear : distance u v ≤ 1) : u = v := by
  induction u generalizing n w v with
  | nil => exact (length_eq_zero_iff.1 (hv.1.trans hu.1.symm)).symm
  | cons a u ih =>
    obtain rfl := hu.1
    obtain _ | ⟨b, v⟩ := v
    · exact absurd hv not_isWord_nil
    have hlen : u.length = v.length := by simpa using hv.1.symm
    simp only [length_cons, isWord_cons, distance_cons, sum_cons] at hu hv hnear hsum
    by_cases hab : a = b
    · subst hab
      have htail := mod_eq_of_add_mod_eq (Nat.add_comm a _ ▸ Nat.add_comm a _ ▸ hsum)
      obtain ⟨_, hu⟩ | ⟨_, _, _, hu⟩ := hu <;> obtain ⟨_, hv⟩ | ⟨_, _, _, hv⟩ := hv <;>
        first | omega | rw [ih hu hv htail (by omega)]
    · rw [if_neg hab] at hnear
      obtain rfl := eq_of_distance_eq_zero hlen (by omega)
      -- The tails are equal, so by weight both heads are nonzero.
      have hheads : (0 < a ∧ a ≤ g) ∧ 0 < b ∧ b ≤ g := by
        unfold IsWord at hu hv
        omega
      exact absurd (eq_of_mod_eq hheads.1 hheads.2 (mod_eq_of_add_mod_eq hsum)) hab

/-- The words, sorted by their sum modulo `g`. -/
def checksumCodes (n g w : Nat) : List (List Word) :=
  (range g).map fun k => (words g n w).filter (·.sum % g = k)

theorem length_checksumCodes : (checksumCodes n g w).length = g := by
  simp [checksumCodes]

theorem nodup_flatten_checksumCodes : (checksumCodes n g w).flatten.Nodup :=
  pairwise_flatten.2 ⟨forall_mem_map.2 fun _ _ => nodup_filter _ nodup_words,
    pairwise_map.2 (nodup_range.imp (by grind))⟩

theorem mem_flatten_checksumCodes (hg : 1 ≤ g) (u : Word) :
    u ∈ (checksumCodes n g w).flatten ↔ IsWord n g w u := by
  simp only [checksumCodes, ← flatMap_def, mem_flatMap, mem_filter, mem_range, mem_words,
    decide_eq_true_eq]
  exact ⟨fun ⟨_, _, h, _⟩ => h, fun h => ⟨_, Nat.mod_lt _ hg, h, rfl⟩⟩

theorem isCode_of_mem_checksumCodes (hC : C ∈ checksumCodes n g w) : IsCode n g 2 w C := by
  obtain ⟨k, -, rfl⟩ := mem_map.1 hC
  refine ⟨nodup_filter _ nodup_words, fun u hu => mem_words.1 (mem_filter.1 hu).1,
    (nodup_filter _ nodup_words).imp_of_mem fun hu hv hne => ?_⟩
  simp only [mem_filter, mem_words, decide_eq_true_eq] at hu hv
  exact Nat.lt_of_not_le (mt (hu.1.eq_of_sum_mod_eq hv.1 (hu.2.trans hv.2.symm)) hne)

theorem length_of_mem_checksumCodes (hg : 1 ≤ g) (hw : 1 ≤ w) (hC : C ∈ checksumCodes n g w) :
    C.length = choose n w * g ^ (w - 1) := by
  refine eq_of_sum_map_eq (f := length)
    (fun _ hD => (isCode_of_mem_checksumCodes hD).length_le_of_distance_two hg hw) ?_ C hC
  rw [sum_length_eq_of_partition nodup_flatten_checksumCodes (mem_flatten_checksumCodes hg),
    length_checksumCodes]
  obtain ⟨w, rfl⟩ := Nat.exists_eq_add_of_le' hw
  rw [Nat.pow_succ, Nat.add_sub_cancel]
  ac_rfl

theorem isOptimal_of_mem_checksumCodes (hg : 1 ≤ g) (hw : 1 ≤ w) (hC : C ∈ checksumCodes n g w) :
    IsOptimal n g 2 w C :=
  ⟨isCode_of_mem_checksumCodes hC, fun _ hD =>
    length_of_mem_checksumCodes hg hw hC ▸ hD.length_le_of_distance_two hg hw⟩

/-- The value of `A_q(n, 2, w)`. -/
theorem maxSize_two (hg : 1 ≤ g) (hw : 1 ≤ w) : MaxSize n g 2 w (choose n w * g ^ (w - 1)) := by
  obtain ⟨C, hC⟩ := exists_mem_of_length_pos (l := checksumCodes n g w)
    (by rwa [length_checksumCodes])
  exact ⟨C, isOptimal_of_mem_checksumCodes hg hw hC, length_of_mem_checksumCodes hg hw hC⟩

end OneFactor
