import OneFactor.Formulas.Sound

/-! # Every OF and every ODAR can be listed in tables -/

namespace OneFactor.Formulas

open List

private theorem each_getD {α : Type} (l : List α) (blank : α) {k : Int} (hk : k = l.length) :
    (⋃ i ∈ [1, k], [l.getD (i - 1).toNat blank]) = l := by
  rw [each, ← map_eq_flatMap]
  refine ext_getElem (by simp [hk]) fun i _ hi => ?_
  simp [show (1 + (i : Int)).toNat - 1 = i by omega, hi]

private theorem getD_mem {α : Type} {l : List α} {blank : α} {i k : Int} (hk : k = l.length) (hi : In i k) :
    l.getD (i - 1).toNat blank ∈ l := by
  rw [getD_eq_getElem?_getD, getElem?_eq_getElem (by omega)]
  exact getElem_mem _

private theorem map_each {α β : Type} {k : Int} {f : Int → α} {f' : Int → β} (F : α → β)
    (h : ∀ i, In i k → F (f i) = f' i) : (⋃ i ∈ [1, k], [f i]).map F = (⋃ i ∈ [1, k], [f' i]) := by
  simp only [each, ← map_eq_flatMap, map_map]
  exact map_congr_left fun i hi => h _ (by have := mem_range.1 hi; omega)

private theorem exists_edge {n g : Nat} (u : Word) : ∃ e : Edge, IsWord n g 2 u →
    (1 ≤ e.x ∧ e.x < e.y ∧ e.y ≤ n ∧ In e.a g ∧ In e.b g) ∧ e.word n = u := by
  by_cases h : IsWord n g 2 u
  · obtain ⟨x, a, y, b, _, _, _, _, rfl⟩ := h.exists_eq_edgeWord
    refine ⟨⟨x + 1, a + 1, y + 1, b + 1⟩, fun _ => ⟨by dsimp only; omega, ?_⟩⟩
    simp [Edge.word, edge, interval, edgeWord, range'_eq_map_range, Nat.add_comm 1]
  · exact ⟨⟨0, 0, 0, 0⟩, (absurd · h)⟩

private theorem exists_tables {n g : Nat} {k s : Int} {P : List (List Word)} (h : IsPartition n g P)
    (hk : k = P.length) (hs : ∀ C ∈ P, s = C.length) :
    ∃ x a y b, ListsEdges n g k s x a y b ∧ asWords n (listed k s x a y b) = P := by
  obtain ⟨decode, hdecode⟩ := Classical.skolem.1 (exists_edge (n := n) (g := g))
  let word (i e : Int) : Word := (P.getD (i - 1).toNat []).getD (e - 1).toNat []
  have good (i e) (hi : In i k) (he : In e s) := hdecode (word i e) <|
    (h.2 _).1 (mem_flatten_of_mem (getD_mem hk hi) (getD_mem (hs _ (getD_mem hk hi)) he))
  refine ⟨fun i e => (decode (word i e)).x, fun i e => (decode (word i e)).a,
    fun i e => (decode (word i e)).y, fun i e => (decode (word i e)).b,
    fun i e hi he => (good i e hi he).1, (map_each _ fun i hi => ?_).trans (each_getD P [] hk)⟩
  exact (map_each _ fun e he => (good i e hi he).2).trans (each_getD _ [] (hs _ (getD_mem hk hi)))

theorem exists_listsOF (m g : Int) (hpos : 2 ≤ m ∧ 1 ≤ g) (h : OF m.toNat g.toNat) :
    ∃ x a y b, ListsOF m g x a y b := by
  obtain ⟨m, rfl⟩ := Int.eq_ofNat_of_zero_le (a := m) (by omega)
  obtain ⟨g, rfl⟩ := Int.eq_ofNat_of_zero_le (a := g) (by omega)
  obtain ⟨P, h⟩ : OF m g := h
  have hsize (C) (hC : C ∈ P) : (g * m : Int) = C.length * 2 := by exact_mod_cast (h.length_mul_two hC).symm
  obtain ⟨C, hC⟩ := h.1.exists_mem (by omega) (by omega)
  have hsum : (P.length * C.length : Int) = choose m 2 * (g * g) := by
    have := sum_map_eq (l := P) (f := length) (k := C.length) fun E hE => by
      have := (hsize E hE).symm.trans (hsize C hC)
      omega
    exact_mod_cast this.symm.trans h.1.sum_length
  have hcount : (g * (m - 1) : Int) = P.length := by
    refine Int.eq_of_mul_eq_mul_left (a := g * m) (Int.mul_ne_zero (by omega) (by omega)) ?_
    have := hsize C hC
    have := choose_two_cast m
    grobner
  obtain ⟨x, a, y, b, range, same⟩ :=
    exists_tables (s := g * m / 2) h.1 hcount fun C hC => by have := hsize C hC; omega
  exact ⟨x, a, y, b, range, same.symm ▸ h⟩

theorem exists_listsODAR (m g : Int) (hpos : 2 ≤ m ∧ 1 ≤ g) (h : ∃ P, IsODAR m.toNat g.toNat P) :
    ∃ x a y b, ListsODAR m g x a y b := by
  obtain ⟨m, rfl⟩ := Int.eq_ofNat_of_zero_le (a := m) (by omega)
  obtain ⟨g, rfl⟩ := Int.eq_ofNat_of_zero_le (a := g) (by omega)
  obtain ⟨P, h⟩ : ∃ P, IsODAR m g P := h
  obtain ⟨x, a, y, b, range, same⟩ := exists_tables (k := g * g) (s := m * (m - 1) / 2) h.1
    (by exact_mod_cast h.2.1.symm) fun C hC => by have := (h.2.2 C hC).2; have := choose_two_cast m; omega
  exact ⟨x, a, y, b, range, same.symm ▸ h⟩

/-- An ODAR is an optimal decomposition at distance 3. -/
theorem isDecomposition_of_isODAR {n g : Nat} {P : List (List Word)} (h : IsODAR n g P) :
    IsDecomposition n g 3 P :=
  ⟨h.1, fun C hC => isAR_iff_isOptimal.1 (h.2.2 C hC).1⟩

/-- A statement about a graph holds however its two numbers are written. -/
theorem transport (P : Nat → Nat → Prop) {n g : Nat} {n' g' : Int} (h : P n'.toNat g'.toNat)
    (e : n' = n ∧ g' = g) : P n g := by
  simpa [e] using h

end OneFactor.Formulas
