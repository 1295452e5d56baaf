import OneFactor.Formulas.Pairs
import OneFactor.Codes.DistanceTwo
import OneFactor.Codes.Packing
import OneFactor.Codes.ARGraph

/-! # From the proof obligations to the challenge's definitions -/

namespace OneFactor.Formulas

open List

variable {n g D size count : Int} {d : Nat} {P : List (List Edge)}

/-- The walk through the whole file. -/
abbrev Walk (n g D size count : Int) (lines : List Line) (P : List (List Edge)) : Prop :=
  Lists D (fun k C => Lists D (fun p e => e.Valid n g ∧ Has lines ⟨k, p, e⟩) C size) P count

/-- A partition into codes, each of `size / D` words. -/
structure Splits (n g : Int) (d : Nat) (D size : Int) (W : List (List Word)) : Prop where
  positive : 0 < D ∧ 2 ≤ n ∧ 1 ≤ g
  partition : IsPartition n.toNat g.toNat W
  codes : ∀ C ∈ W, IsCode n.toNat g.toNat d 2 C ∧ D * C.length = size

theorem choose_two_cast (n : Nat) : (choose n 2 : Int) * 2 = n * (n - 1) := by
  have := congrArg (Nat.cast : Nat → Int) (choose_two_mul_two n)
  cases n <;> simp_all

/-- Valid edges that keep the distance form a code. -/
theorem isCode_words {C : List Edge} (hd : d = 2 ∨ d = 3 ∨ d = 4) (hvalid : ∀ e ∈ C, e.Valid n g)
    (hapart : C.Pairwise fun e e' => ¬ e.Near e' d) : IsCode n.toNat g.toNat d 2 (C.map (Edge.word n)) := by
  have hfar : (C.map (Edge.word n)).Pairwise fun u v => d ≤ distance u v :=
    pairwise_map.2 <| hapart.imp_of_mem fun he he' far => Nat.le_of_not_lt fun near =>
      far (((hvalid _ he).near_iff (hvalid _ he') hd).2 near)
  refine ⟨hfar.imp ?_, forall_mem_map.2 fun e he => (hvalid e he).isWord, hfar⟩
  rintro u _ hle rfl
  rw [distance_self] at hle
  omega

/-- Disjoint codes that have as many edges as the graph partition it. -/
theorem Splits.of_disjoint (hd : d = 2 ∨ d = 3 ∨ d = 4) (hpos : 0 < D ∧ 2 ≤ n ∧ 1 ≤ g)
    (htotal : 2 * count * size = D * D * (n * (n - 1) * g * g)) (hcount : D * P.length = count)
    (hclass : ∀ C ∈ P, (∀ e ∈ C, e.Valid n g) ∧ C.Pairwise (fun e e' => ¬ e.Near e' d) ∧ D * C.length = size)
    (hdisjoint : P.Pairwise fun C C' => ∀ e ∈ C, ∀ e' ∈ C', ¬ e.Same e') :
    Splits n g d D size (asWords n P) := by
  have hcodes : ∀ C ∈ asWords n P, IsCode n.toNat g.toNat d 2 C ∧ D * C.length = size :=
    forall_mem_map.2 fun C hC =>
      ⟨isCode_words hd (hclass C hC).1 (hclass C hC).2.1, by simpa using (hclass C hC).2.2⟩
  have hnodup : (asWords n P).flatten.Nodup :=
    pairwise_flatten.2 ⟨fun C hC => (hcodes C hC).1.1, pairwise_map.2 <|
      hdisjoint.imp_of_mem fun hC hC' h => forall_mem_map.2 fun e he => forall_mem_map.2 fun e' he' same =>
        h e he e' he' ((((hclass _ hC).1 e he).word_eq_iff ((hclass _ hC').1 e' he')).1 same)⟩
  have hword : ∀ u ∈ (asWords n P).flatten, IsWord n.toNat g.toNat 2 u := fun u hu =>
    let ⟨C, hC, hu⟩ := mem_flatten.1 hu; (hcodes C hC).1.2.1 u hu
  have hsum (W : List (List Word)) (hW : ∀ C ∈ W, D * C.length = size) :
      D * W.flatten.length = W.length * size := by
    induction W with
    | nil => simp
    | cons C W ih =>
      rw [forall_mem_cons] at hW
      rw [flatten_cons, length_append, Int.natCast_add, Int.mul_add, ih hW.2, hW.1]
      simp [Int.add_mul, Int.add_comm]
  have hlen : ((words g.toNat n.toNat 2).length : Int) = (asWords n P).flatten.length := by
    have h₁ := hsum _ fun C hC => (hcodes C hC).2
    have h₂ : D * (asWords n P).length = count := by simpa [asWords] using hcount
    have h₃ := choose_two_cast n.toNat
    rw [length_words, Int.natCast_mul, Int.natCast_pow]
    rw [Int.toNat_of_nonneg (by omega)] at h₃ ⊢
    refine Int.eq_of_mul_eq_mul_left (a := 2 * (D * D)) (by have := Int.mul_pos hpos.1 hpos.1; omega) ?_
    generalize ((asWords n P).flatten.length : Int) = A, ((asWords n P).length : Int) = B,
      (choose n.toNat 2 : Int) = C at h₁ h₂ h₃
    clear hsum hword hnodup hcodes hclass hdisjoint hcount hd hpos
    grind
  refine ⟨hpos, ⟨hnodup, fun u => ⟨hword u, fun hu => ?_⟩⟩, hcodes⟩
  obtain ⟨_, hmem, rfl⟩ := exists_rel_of_length_le Eq hnodup
    (fun u hu => ⟨u, mem_words.2 (hword u hu), rfl⟩) (fun _ _ _ _ _ _ h h' => h.trans h'.symm)
    (by omega) u (mem_words.2 hu)
  exact hmem

/-- The walk and the comparisons of its lines give a partition into codes. -/
theorem splits (d : Nat) (n g D size count : Int) (lines : List Line) (hd : d = 2 ∨ d = 3 ∨ d = 4)
    (hpos : 0 < D ∧ 2 ≤ n ∧ 1 ≤ g) (htotal : 2 * count * size = D * D * (n * (n - 1) * g * g))
    (hpairs : Triangle d lines) (h : Walk n g D size count lines P) : Splits n g d D size (asWords n P) := by
  refine .of_disjoint hd hpos htotal h.size (fun C hC => ?_) (h.apart.imp ?_)
  · obtain ⟨k, hC⟩ := h.all C hC
    refine ⟨fun e he => let ⟨_, v, _⟩ := hC.all e he; v, hC.apart.imp ?_, hC.size⟩
    exact fun ⟨_, _, hne, ⟨_, l⟩, _, l'⟩ near =>
      hne (Key.same_iff.1 ((hpairs.good l l').2 (Key.same_iff.2 rfl) near))
  · intro C C' ⟨k, k', hne, hC, hC'⟩ e he e' he' same
    obtain ⟨_, _, l⟩ := hC.all e he
    obtain ⟨_, _, l'⟩ := hC'.all e' he'
    exact hne (Key.same_iff.1 ((hpairs.good l l').1 same).1)

namespace Splits

variable {W : List (List Word)} {C : List Word}

private theorem twice {t : Int} (h : Splits n g d D size W) (hC : C ∈ W) (hs : 2 * size = D * t) :
    (C.length : Int) * 2 = t :=
  Int.eq_of_mul_eq_mul_left (Int.ne_of_gt h.positive.1) (by rw [← hs, ← (h.codes C hC).2]; ac_rfl)

private theorem casts (h : Splits n g d D size W) : (n.toNat : Int) = n ∧ (g.toNat : Int) = g := by
  have := h.positive
  omega

theorem isOF (h : Splits n g 3 D size W) (hs : 2 * size = D * (g * n)) : IsOF n.toNat g.toNat W := by
  refine ⟨h.partition, fun C hC => ⟨(h.codes C hC).1.isOneFactor_iff_length.2 ?_, (h.codes C hC).1⟩⟩
  exact Int.natCast_inj.1 (by simpa only [Int.natCast_mul, h.casts, Int.cast_ofNat_Int] using h.twice hC hs)

theorem isODAR (h : Splits n g 3 D size W) (hs : 2 * size = D * (n * (n - 1)) ∧ n ≤ g) :
    IsODAR n.toNat g.toNat W := by
  have hpos := h.positive
  have htwo := choose_two_cast n.toNat
  rw [h.casts.1] at htwo
  have hlen (C) (hC : C ∈ W) : C.length = choose n.toNat 2 := by
    have := h.twice hC hs.1
    omega
  refine ⟨h.partition, ?_, fun C hC => ⟨(h.codes C hC).1.isAR (.inr (Nat.le_of_eq (hlen C hC).symm)), hlen C hC⟩⟩
  have := Int.mul_pos (a := n) (b := n - 1) (by omega) (by omega)
  refine Nat.eq_of_mul_eq_mul_right (m := choose n.toNat 2) (by omega) ?_
  rw [← sum_map_eq hlen, h.partition.sum_length, Nat.mul_comm]

theorem isDecomposition2 (h : Splits n g 2 D size W) (hs : 2 * size = D * (n * (n - 1) * g)) :
    IsDecomposition n.toNat g.toNat 2 W := by
  have hpos := h.positive
  refine ⟨h.partition, fun C hC => ⟨(h.codes C hC).1, fun E hE => ?_⟩⟩
  have hle := Int.ofNat_le.2 (hE.length_le_of_distance_two (by omega) (by omega))
  have h₁ := h.twice hC hs
  have h₂ := choose_two_cast n.toNat
  rw [h.casts.1] at h₂
  rw [← h₂, Int.mul_right_comm] at h₁
  rw [Nat.pow_one, Int.natCast_mul, h.casts.2] at hle
  omega

theorem isDecomposition4 (h : Splits n g 4 D size W) (hs : D * (n - 1) ≤ 2 * size) :
    IsDecomposition n.toNat g.toNat 4 W := by
  refine ⟨h.partition, fun C hC => ⟨(h.codes C hC).1, fun E hE => ?_⟩⟩
  have hle := IsCode.length_le_div (w := 2) hE (by omega)
  rw [← (h.codes C hC).2, Int.mul_left_comm] at hs
  have := Int.le_of_mul_le_mul_left hs h.positive.1
  omega

end Splits

end OneFactor.Formulas
