import OneFactor.Sizes
import OneFactor.Tuples
/-! Distances 2 and 2w. -/
namespace OneFactor
open List
variable {n g w : Nat} {C : List Word}

theorem isWord_cons {a u} : IsWord (n + 1) g w (a :: u) ↔
    a = 0 ∧ IsWord n g w u ∨ 0 < a ∧ a ≤ g ∧ 0 < w ∧ IsWord n g (w - 1) u := by
  cases a <;> simp [IsWord, weight] <;> grind

theorem exists_words (n g w) : ∃ W : List Word, W.Nodup ∧ W.length = choose n w * g ^ w ∧ ∀ u, u ∈ W ↔ IsWord n g w u := by
  induction n generalizing w with
  | zero => cases w with
    | zero => exact ⟨[[]], by simp, by simp [choose], fun u => by cases u <;> simp [IsWord, weight]⟩
    | succ => exact ⟨[], by simp, by simp [choose], fun u => by cases u <;> simp [IsWord, weight]⟩
  | succ n ih =>
    obtain ⟨A, na, la, ma⟩ := ih w
    have nil w : ¬ IsWord (n + 1) g w [] := by simp [IsWord]
    cases w with
    | zero => exact ⟨conses [0] A, nodup_conses (by simp) na, by cases n <;> simp [la, choose],
        fun u => by cases u <;> simp [nil, isWord_cons, ma]⟩
    | succ w =>
      obtain ⟨B, nb, lb, mb⟩ := ih w
      refine ⟨conses [0] A ++ conses (range' 1 g) B, nodup_append.2 ⟨nodup_conses (by simp) na, nodup_conses nodup_range' nb, ?_⟩, ?_, ?_⟩
      · rintro (_ | ⟨a, u⟩) x _ y rfl <;> simp [mem_range'_1] at x y; omega
      · simp [la, lb, choose, Nat.pow_succ, Nat.add_mul]; ac_rfl
      · rintro (_ | ⟨a, u⟩) <;> simp [nil, isWord_cons, ma, mb, mem_range'_1]; clear ih ma mb nil; grind

@[simp] theorem distance_cons {a b u v} : distance (a :: u) (b :: v) = distance u v + if a = b then 0 else 1 := by
  simp [distance, countP_cons]
@[simp] theorem distance_nil {v} : distance [] v = 0 := rfl
theorem distance_self (u) : distance u u = 0 := by induction u <;> simp [*]
theorem distance_comm (u v) : distance u v = distance v u := by
  induction u generalizing v <;> cases v <;> first | rfl | (simp only [distance_cons]; grind)
theorem distance_zero {u v : Word} (l : u.length = v.length) (h : distance u v = 0) : u = v := by
  induction u generalizing v <;> cases v <;> simp at l h ⊢; grind

def setFirst (a : Nat) : Word → Word
  | [] => []
  | 0 :: u => 0 :: setFirst a u
  | _ :: u => (a + 1) :: u

theorem setFirst_word {a u} (ha : a < g) (h : IsWord n g w u) : IsWord n g w (setFirst a u) := by
  induction u generalizing n with
  | nil => exact h
  | cons b u ih =>
    obtain rfl := h.1
    cases b <;> simp only [setFirst, length_cons, isWord_cons] at h ⊢ <;> grind

theorem setFirst_inj {a b u v} (h : 1 ≤ weight u) (e : setFirst a u = setFirst b v) : a = b ∧ distance u v ≤ 1 := by
  induction u generalizing v with
  | nil => simp [weight] at h
  | cons x u ih =>
    rcases v with _ | ⟨_ | y, v⟩ <;> cases x <;> simp [setFirst] at e
    · simpa using ih (by simpa [weight] using h) e
    · simp [e, distance_self]; split <;> omega

theorem singleton_bound (hg : 1 ≤ g) (hw : 1 ≤ w) (h : IsCode n g 2 w C) : C.length ≤ choose n w * g ^ (w - 1) := by
  obtain ⟨W, -, len, m⟩ := exists_words n g w
  have far := (pairwise_iff h.1 fun a b h => distance_comm a b ▸ h).1 h.2.2
  have := pigeon (fun p u => setFirst p.2 p.1 = u) (m := W) (nodup_prod h.1 (nodup_range (n := g)))
    (fun p hp => ⟨_, (m _).2 (setFirst_word (mem_range.1 (mem_prod.1 hp).2) (h.2.1 _ (mem_prod.1 hp).1)), rfl⟩)
    fun p hp q hq _ _ a b => by
      have hp := (mem_prod.1 hp).1; have hq := (mem_prod.1 hq).1
      have := setFirst_inj ((h.2.1 _ hp).2.2 ▸ hw) (a.trans b.symm)
      exact Prod.ext (Classical.byContradiction fun ne => by have := far _ hp _ hq ne; omega) this.1
  obtain ⟨w, rfl⟩ : ∃ v, w = v + 1 := ⟨w - 1, by omega⟩
  rw [len, length_prod, length_range, Nat.pow_succ, ← Nat.mul_assoc] at this
  exact Nat.le_of_mul_le_mul_right this hg

theorem checksum {u v} (hu : IsWord n g w u) (hv : IsWord n g w v) (s : u.sum % g = v.sum % g) (d : distance u v ≤ 1) : u = v := by
  have cancel {a b k : Nat} (h : (a + k) % g = (b + k) % g) : a % g = b % g := by
    have := (Int.emod_add_cancel_right (m := a) (n := g) (k := b) k).1 (by exact_mod_cast h); exact_mod_cast this
  induction u generalizing n w v with
  | nil => exact (length_eq_zero_iff.1 (hv.1.trans hu.1.symm)).symm
  | cons a u ih =>
    obtain rfl := hu.1
    rcases v with _ | ⟨b, v⟩
    · simp [IsWord] at hv
    have l : u.length = v.length := by simpa using hv.1.symm
    simp only [length_cons, isWord_cons, distance_cons, sum_cons] at hu hv d s
    by_cases e : a = b
    · subst e
      have s := cancel (Nat.add_comm a _ ▸ Nat.add_comm a _ ▸ s)
      obtain ⟨_, x⟩ | ⟨_, _, _, x⟩ := hu <;> obtain ⟨_, y⟩ | ⟨_, _, _, y⟩ := hv
        <;> first | omega | rw [ih x y s (by omega)]
    · rw [if_neg e] at d
      obtain rfl := distance_zero l (by omega)
      have s := cancel s
      have small {a} (le : a ≤ g) : a % g = if a = g then 0 else a := by
        split
        · simp [*]
        · exact Nat.mod_eq_of_lt (by omega)
      rw [small (by omega), small (by omega)] at s
      clear ih cancel small; unfold IsWord at hu hv; grind

theorem distance_two (n) (hg : 1 ≤ g) (hw : 1 ≤ w) : ∃ P : List (List Word), P.length = g ∧ P.flatten.Nodup ∧
    (∀ x, x ∈ P.flatten ↔ IsWord n g w x) ∧ ∀ C ∈ P, IsOptimal n g 2 w C ∧ C.length = choose n w * g ^ (w - 1) := by
  obtain ⟨W, nd, len, m⟩ := exists_words n g w
  let P := (range g).map fun k => W.filter (·.sum % g = k)
  have nP : P.flatten.Nodup := pairwise_flatten.2 ⟨forall_mem_map.2 fun _ _ => nodup_filter _ nd,
    pairwise_map.2 (nodup_range.imp (by clear m; grind))⟩
  have mP x : x ∈ P.flatten ↔ x ∈ W := by
    simp only [P, ← flatMap_def, mem_flatMap, mem_filter, mem_range, decide_eq_true_eq]
    exact ⟨fun ⟨_, _, h, _⟩ => h, fun h => ⟨_, Nat.mod_lt _ hg, h, rfl⟩⟩
  have code : ∀ C ∈ P, IsCode n g 2 w C := forall_mem_map.2 fun k _ =>
    ⟨nodup_filter _ nd, fun u hu => (m u).1 (mem_filter.1 hu).1, (nodup_filter _ nd).imp_of_mem fun {u v} a b ne => by
      simp only [mem_filter, m, decide_eq_true_eq] at a b
      exact Nat.lt_of_not_le (mt (checksum a.1 b.1 (by omega)) ne)⟩
  have size := sum_tight (f := length) (fun C hC => singleton_bound hg hw (code C hC)) (by
    rw [← length_flatten, ((perm_ext_iff_of_nodup nP nd).2 mP).length_eq, len]
    obtain ⟨w, rfl⟩ : ∃ v, w = v + 1 := ⟨w - 1, by omega⟩
    simp [P, Nat.pow_succ]; ac_rfl)
  exact ⟨P, by simp [P], nP, fun x => (mP x).trans (m x),
    fun C hC => ⟨⟨code C hC, fun D d => size C hC ▸ singleton_bound hg hw d⟩, size C hC⟩⟩

theorem theorem_1_3 (n g : Nat) : 2 ≤ n → 1 ≤ g → ∃ P, IsDecomposition n g 2 P := fun _ hg =>
  let ⟨P, _, a, b, c⟩ := distance_two n hg (w := 2) (by omega)
  ⟨P, ⟨a, b⟩, fun C hC => (c C hC).1⟩

theorem disjoint_iff {u v} (hu : IsWord n g w u) (hv : IsWord n g w v) :
    2 * w ≤ distance u v ↔ ∀ i < n, sym u i ≠ 0 → sym v i = 0 := by
  have d : distance u v = (range n).countP fun i => sym u i ≠ sym v i := by
    conv => lhs; rw [eq_map_sym hu.1, eq_map_sym hv.1, distance, zip_map', countP_map]
    rfl
  have key (l : List Nat) : (l.countP fun i => sym u i ≠ sym v i) ≤ l.countP (sym u · ≠ 0) + l.countP (sym v · ≠ 0) ∧
      (l.countP (sym u · ≠ 0) + l.countP (sym v · ≠ 0) ≤ (l.countP fun i => sym u i ≠ sym v i) ↔
        l.all fun i => sym u i ≠ 0 → sym v i = 0) := by
    clear d
    induction l with
    | nil => simp
    | cons a l ih =>
      simp only [countP_cons, all_cons]
      generalize countP _ l = x, countP _ l = y, countP _ l = z, l.all _ = b at ih ⊢; grind
  have key := (key (range n)).2
  rw [hu.count, hv.count, ← d, ← Nat.two_mul] at key
  simpa only [all_eq_true, mem_range, decide_eq_true_eq] using key

theorem packing_iff (nd : C.Nodup) (h : ∀ u ∈ C, IsWord n g w u) : IsCode n g (2 * w) w C ↔ ∀ x < n, deg C x ≤ 1 := by
  have one x : deg C x ≤ 1 ↔ C.Pairwise fun u v => sym u x ≠ 0 → sym v x = 0 := by
    clear nd h; unfold deg
    induction C with
    | nil => simp
    | cons a C ih =>
      rw [pairwise_cons, ← ih, countP_cons]; clear ih
      have := @countP_eq_zero _ C (sym · x ≠ 0)
      generalize countP _ C = k at *; simp at *; grind
  rw [IsCode, and_iff_right nd, and_iff_right h, Pairwise.iff_of_mem fun a b => disjoint_iff (h _ a) (h _ b)]
  simp only [one, pairwise_iff_forall_sublist]
  exact ⟨fun k x hx _ _ s => k s x hx, fun k _ _ s x hx => k x hx s⟩

theorem packing_bound (hw : 1 ≤ w) (h : IsCode n g (2 * w) w C) : C.length ≤ n / w := by
  have := sum_le (l := range n) fun x hx => (packing_iff h.1 h.2.1).1 h x (mem_range.1 hx)
  rw [show ((range n).map (deg C)).sum = C.length * w from
    (double_count _ _ _).trans (sum_const fun u hu => (h.2.1 u hu).count)] at this
  exact (Nat.le_div_iff_mul_le hw).2 (by simpa using this)

theorem lemma_1_1 (n g w : Nat) : 1 ≤ g → 1 ≤ w → w ≤ n →
    MaxSize n g 2 w (choose n w * g ^ (w - 1)) ∧ MaxSize n g (2 * w) w (n / w) := by
  refine fun hg hw _ => ⟨?_, ?_⟩
  · obtain ⟨P, len, -, -, h⟩ := distance_two n hg hw
    obtain ⟨C, hC⟩ := exists_mem_of_length_pos (l := P) (by omega)
    exact ⟨C, h C hC⟩
  let block j : Word := (range n).map fun i => if i / w = j then 1 else 0
  have wd j (hj : j ∈ range (n / w)) : IsWord n g w (block j) := by
    refine ⟨by simp [block], forall_mem_map.2 fun _ _ => by split <;> omega, ?_⟩
    have le := (Nat.le_div_iff_mul_le hw).1 (mem_range.1 hj); rw [Nat.succ_mul] at le
    rw [weight, countP_map, countP_eq_length_filter]
    refine (length_bij id (m := range' (j * w) w) (nodup_filter _ nodup_range) nodup_range' ?_ (by simp) ?_).trans (by simp)
      <;> simp [mem_range'_1, Nat.div_eq_iff hw] <;> omega
  have far : ((range (n / w)).map block).Pairwise fun u v => 2 * w ≤ distance u v :=
    pairwise_map.2 (nodup_range.imp_of_mem fun a b ne => (disjoint_iff (wd _ a) (wd _ b)).2 fun i hi => by
      simp [sym, block, hi]; omega)
  refine ⟨_, ⟨⟨far.imp ?_, forall_mem_map.2 wd, far⟩, fun D d => by simpa using packing_bound hw d⟩, by simp⟩
  rintro u _ h rfl; rw [distance_self] at h; omega

theorem theorem_1_4 (n g : Nat) : 2 ≤ n → 1 ≤ g → ∃ P, IsDecomposition n g 4 P := by
  intro hn hg
  obtain ⟨h, e⟩ : ∃ h, n = 2 * h + 1 ∨ n = 2 * h + 2 := ⟨(n - 1) / 2, by omega⟩
  obtain ⟨cls, f⟩ := factors_even h
  let F (c : Nat × Nat) x y := decide (x < n ∧ y < n ∧ x ≠ y ∧ cls x y = c.1)
  have one c x : ((range n).filter (F c x)).length ≤ 1 :=
    pigeon (fun _ _ => True) (m := [()]) (nodup_filter _ nodup_range) (by simp) fun y a z b _ _ _ _ => by
      simp only [mem_filter, F, decide_eq_true_eq] at a b
      exact f.inj x (by omega) y (by omega) z (by omega) (by omega) (by omega) (by omega) rfl
  have fr : Frames n g (grid (2 * h + 1) (g * g)) F := by
    refine ⟨nodup_grid, fun c _ x y => ?_, fun c _ x _ => Nat.le_trans (one c x) hg, fun x hx y hy ne => ?_⟩
    · have := (f.lt x · y); simp only [F, decide_eq_true_eq]; omega
    · have := (f.lt x (by omega) y (by omega) ne).1
      clear one
      exact (length_bij (·.2) (m := range (g * g)) (nodup_filter _ nodup_grid) nodup_range (by grind) (by grind)
        fun r _ => ⟨(cls x y, r), by grind⟩).trans length_range
  obtain ⟨code, part, ok⟩ := realize fr
  have cs : ∀ C ∈ (grid (2 * h + 1) (g * g)).map code, IsCode n g (2 * 2) 2 C := forall_mem_map.2 fun c hc =>
    (packing_iff (ok c hc).1.1 (ok c hc).1.2.1).2 fun x hx => (ok c hc).2 x hx ▸ one c x
  have two : choose n 2 = (2 * h + 1) * (n / 2) := by
    have := choose_two n; clear cs ok part fr one F
    rcases e with rfl | rfl
    · rw [show (2 * h + 1) / 2 = h by omega]; grind
    · rw [show (2 * h + 2) / 2 = h + 1 by omega]; grind
  have size := sum_tight (f := length) (fun C hC => packing_bound (by omega) (cs C hC))
    (by rw [part.total, two, length_map, length_grid]; ac_rfl)
  exact ⟨_, part, fun C hC => ⟨cs C hC, fun D d => size C hC ▸ packing_bound (w := 2) (by omega) d⟩⟩

end OneFactor
