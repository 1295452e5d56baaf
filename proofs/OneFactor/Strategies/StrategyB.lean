import OneFactor.Strategies.Edges

/-!
# Strategy B

Each `D_i` has a point at most once on the left and once on the right, and the labels are all
different, so no two edges meet. Property (B) rules out parallel edges, and allows at most one of
the two short sets `D_{n/2}` and `D_n`.
-/

namespace OneFactor

open List

variable {n g i j x y : Nat} {I : List Nat} {M : List (Nat × Nat)}

/-! ## The sets `D_i` -/

theorem mem_differenceSet (hi : i ∈ interval (if 2 ∣ n then n else n - 1)) :
    (x, y) ∈ differenceSet n i ↔ (1 ≤ x ∧ x ≤ n ∧ 1 ≤ y ∧ y ≤ n) ∧
      (i < n ∧ y = x + i ∨ i < n ∧ 2 * i ≠ n ∧ y + n = x + i ∨ i = n ∧ 2 * x = 2 * y + n) := by
  have hi : 1 ≤ i ∧ i ≤ n ∧ (i = n → 2 ∣ n) := by grind
  unfold differenceSet
  split
  · simp only [mem_map, mem_interval, Prod.mk.injEq]
    exact ⟨by grind, fun _ => ⟨x, by omega⟩⟩
  split
  · simp only [mem_map, mem_interval, Prod.mk.injEq]
    exact ⟨by grind, fun _ => ⟨y, by omega⟩⟩
  · simp only [mem_map, mem_interval, Prod.mk.injEq]
    exact ⟨by grind, fun _ => ⟨x, by grind⟩⟩

theorem nodup_differenceSet : (differenceSet n i).Nodup := by
  unfold differenceSet
  repeat' split
  all_goals exact pairwise_map.2 (nodup_interval.imp (by grind))

theorem length_differenceSet :
    (differenceSet n i).length = if 2 * i = n ∨ i = n then n / 2 else n := by
  grind [differenceSet, length_interval]

/-- The forbidden pairs are `{i, n - i}` and `{n/2, n}`. -/
theorem isForbidden_of_add_eq (hi : i ∈ interval (if 2 ∣ n then n else n - 1))
    (hj : j ∈ interval (if 2 ∣ n then n else n - 1))
    (h : i ≠ j ∧ i + j = n ∨ 2 * i = n ∧ j = n ∨ i = n ∧ 2 * j = n) : IsForbidden n i j := by
  intro (x, y)
  rw [mem_differenceSet hi, mem_differenceSet hj]
  have hipos := (mem_interval.1 hi).1
  have hjpos := (mem_interval.1 hj).1
  grind (splits := 20)

/-! ## The graph -/

/-- The labelled set `D_i(a, b)` has no two edges that meet or are parallel. -/
theorem pairwise_far_differenceSet {a b : Nat} (hi : i ∈ interval (if 2 ∣ n then n else n - 1))
    (hab : a ≠ b) : ((differenceSet n i).map fun (x, y) => edge n x a y b).Pairwise Far := by
  refine pairwise_map.2 (nodup_differenceSet.imp_of_mem ?_)
  intro (x, y) (x', y') hp hq hne
  rw [mem_differenceSet hi] at hp hq
  apply far_edge <;> grind

/-- Two sets with property (B) share no pair, in either order. -/
theorem ne_of_not_isForbidden {x' y' : Nat} (hi : i ∈ interval (if 2 ∣ n then n else n - 1))
    (hj : j ∈ interval (if 2 ∣ n then n else n - 1)) (hB : i ≠ j ∧ ¬ IsForbidden n i j)
    (hp : (x, y) ∈ differenceSet n i) (hq : (x', y') ∈ differenceSet n j) :
    (x, y) ≠ (x', y') ∧ (y, x) ≠ (x', y') := by
  have hsum := mt (isForbidden_of_add_eq hi hj) hB.2
  rw [mem_differenceSet hi] at hp
  rw [mem_differenceSet hj] at hq
  have hipos := (mem_interval.1 hi).1
  have hjpos := (mem_interval.1 hj).1
  clear hi hj
  grind

theorem IsChoiceB.isWord (h : IsChoiceB n g I M) : ∀ u ∈ strategyB n I M, IsWord n g 2 u := by
  obtain ⟨-, hI, -, -, -, hM⟩ := h
  refine forall_mem_flatMap.2 fun (i, a, b) hr => forall_mem_map.2 fun (x, y) hp => ?_
  have hi := hI i (of_mem_zip hr).1
  have hab := hM _ (of_mem_zip hr).2
  rw [mem_differenceSet hi] at hp
  apply IsEdge.isWord
  simp only [IsEdge, mem_interval] at hi ⊢
  omega

theorem IsChoiceB.pairwise_far (h : IsChoiceB n g I M) : (strategyB n I M).Pairwise Far := by
  obtain ⟨hlen, hI, hB, hM⟩ := h
  refine pairwise_flatMap.2 ⟨fun (i, a, b) hr => ?_, ?_⟩
  · exact pairwise_far_differenceSet (hI i (of_mem_zip hr).1)
      (Nat.ne_of_lt (hM.2.2 _ (of_mem_zip hr).2).2.1)
  have hlabels := hM.pairwise
  rw [← map_fst_zip (Nat.le_of_eq (hlen.trans hM.1.symm)), pairwise_map] at hB
  rw [← map_snd_zip (Nat.le_of_eq (hM.1.trans hlen.symm)), pairwise_map] at hlabels
  refine (hB.and hlabels).imp_of_mem ?_
  intro (i, a, b) (j, a', b') hr hr' ⟨hij, hab⟩
  refine forall_mem_map.2 fun (x, y) hp => forall_mem_map.2 fun (x', y') hq => ?_
  have hne := ne_of_not_isForbidden (hI i (of_mem_zip hr).1) (hI j (of_mem_zip hr').1) hij hp hq
  obtain ⟨haa, hab, hba, hbb⟩ := hab
  exact far_edge ⟨fun _ => haa, fun _ => hab, fun _ => hba, fun _ => hbb⟩ hne.1 hne.2

/-- The graph has `n` edges for each set, less `n / 2` for each short one. -/
theorem IsChoiceB.length_add (h : IsChoiceB n g I M) :
    (strategyB n I M).length + I.countP (fun i => 2 * i = n ∨ i = n) * (n - n / 2) =
      setCount n g * n := by
  have hlen : I.length = M.length := h.1.trans h.2.2.2.1.symm
  have hsum : (strategyB n I M).length = (I.map fun i => (differenceSet n i).length).sum := by
    conv => rhs; rw [← map_fst_zip (Nat.le_of_eq hlen)]
    simp [strategyB, Function.comp_def]
  rw [hsum, ← h.1]
  clear h hlen hsum
  induction I with
  | nil => simp
  | cons i I ih =>
    rw [map_cons, sum_cons, countP_cons, length_cons, length_differenceSet, Nat.succ_mul I.length,
      ← ih]
    by_cases hi : 2 * i = n ∨ i = n <;> simp [hi, Nat.add_mul, -Bool.decide_or] <;> omega

/-- There is at most one short set, and none if `n` is odd. -/
theorem IsChoiceB.countP_short_le (h : IsChoiceB n g I M) :
    I.countP (fun i => 2 * i = n ∨ i = n) ≤ 1 - n % 2 := by
  obtain ⟨-, hI, hB, -⟩ := h
  by_cases hn : 2 ∣ n
  · rw [show 1 - n % 2 = 1 by omega, countP_le_one_iff]
    refine hB.imp_of_mem fun {i j} hi hj hij => ?_
    have hsum := mt (isForbidden_of_add_eq (hI i hi) (hI j hj)) hij.2
    simp only [decide_eq_true_eq]
    omega
  · rw [countP_eq_zero.2 (by grind)]
    exact Nat.zero_le _

/-- Every choice in Strategy B gives an AR-graph. -/
theorem IsChoiceB.isAR (h : IsChoiceB n g I M) (hn : n ≤ g ∨ (¬ 2 ∣ n ∧ 2 ∣ g)) :
    IsAR n g (strategyB n I M) := by
  refine (isCode_of_pairwise_far h.isWord h.pairwise_far).isAR ?_
  have hlen := h.length_add
  have hshort := Nat.mul_le_mul_right (n - n / 2) h.countP_short_le
  have hchoose := choose_two_mul_two n
  generalize countP _ I * _ = short at hlen hshort
  unfold setCount at hlen
  split at hlen
  · obtain ⟨t, rfl⟩ : 2 ∣ g := by omega
    rw [show 1 - n % 2 = 0 by omega] at hshort
    rw [show 2 * t / 2 = t by omega] at hlen
    rw [Nat.mul_assoc]
    omega
  · right
    obtain ⟨m, rfl | rfl⟩ : ∃ m, n = 2 * m ∨ n = 2 * m + 1 := ⟨n / 2, by omega⟩
    · rw [show 1 - 2 * m % 2 = 1 by omega] at hshort
      rw [show 2 * m / 2 = m by omega] at hlen
      rw [Nat.mul_sub_one, Nat.mul_assoc] at hchoose
      omega
    · rw [show 1 - (2 * m + 1) % 2 = 0 by omega] at hshort
      rw [show (2 * m + 1) / 2 = m by omega] at hlen
      grind

end OneFactor
