import OneFactor.Formulas.Expressions
import OneFactor.Formulas.Sound

/-!
# What a proof may use of an ingredient

`h.At ...` says that some numbers are an entry of the tables. Each lemma draws a fact of linear arithmetic from
one or two such entries, so no obligation has a function or a quantifier. `ingredients.py` lists the same facts.
-/

set_option linter.unusedVariables false

namespace OneFactor.Formulas

open List

variable {m g k s i w u v i' w' u' v' r c r' c' : Int} {a b l l' : Table}

/-! ## One-factorizations and near one-factorizations -/

namespace AreMatchings

def At (h : AreMatchings m k s a b) (i w u v : Int) : Prop := (In i k ∧ In w s) ∧ u = a i w ∧ v = b i w

variable {h : AreMatchings m k s a b}

theorem At.range (e : h.At i w u v) : 1 ≤ u ∧ u < v ∧ v ≤ m :=
  e.2.1 ▸ e.2.2 ▸ h.range i w e.1.1 e.1.2

theorem At.same (e : h.At i w u v) (e' : h.At i' w' u' v') : i = i' ∧ w = w' → u = u' ∧ v = v' := by
  grind [At]

theorem At.disjoint (e : h.At i w u v) (e' : h.At i' w' u' v') :
    i = i' ∧ (u = u' ∨ u = v' ∨ v = u' ∨ v = v') → w = w' := by
  have := h.disjoint i w w' e.1.1 e.1.2 e'.1.2
  have := h.disjoint i w' w e.1.1 e'.1.2 e.1.2
  grind [At]

theorem At.once (e : h.At i w u v) (e' : h.At i' w' u' v') : u = u' ∧ v = v' → i = i' := by
  have := h.once i w i' w' e.1.1 e.1.2 e'.1.1 e'.1.2
  grind [At]

theorem At.leaves (near : IsNearOneFactorization m a b) (e : near.toAreMatchings.At i w u v) :
    u ≠ i ∧ v ≠ i := e.2.1 ▸ e.2.2 ▸ near.leaves i w e.1.1 e.1.2

end AreMatchings

/-- The place in the first factor of the pair that has the vertex `u`. -/
noncomputable def place (s : Int) (a b : Table) (u : Int) : Int :=
  Classical.epsilon fun t => In t s ∧ (u = a 1 t ∨ u = b 1 t)

namespace AreMatchings

variable {h : AreMatchings m k s a b}

/-- A matching with m/2 pairs has every vertex. -/
theorem covers (h : AreMatchings m k s a b) (hm : 2 * s = m) (hi : In i k) (hu : In u m) :
    ∃ t, In t s ∧ (u = a i t ∨ u = b i t) := by
  let vertex (z : Nat) : Int := if z % 2 = 0 then a i (z / 2 + 1) else b i (z / 2 + 1)
  have inside (z) (hz : z ∈ List.range m.toNat) : In ((z : Int) / 2 + 1) s := by
    have := mem_range.1 hz
    omega
  obtain ⟨z, hz, e⟩ := exists_rel_of_length_le (fun (z y : Nat) => vertex z = y + 1)
    (l := List.range m.toNat) (m := List.range m.toNat) nodup_range
    (fun z hz => ⟨(vertex z - 1).toNat, by
      have := h.range i _ hi (inside z hz)
      simp only [mem_range, vertex]
      omega⟩)
    (fun z hz z' hz' y _ e e' => by
      have := h.disjoint i _ _ hi (inside z hz) (inside z' hz')
      have := h.disjoint i _ _ hi (inside z' hz') (inside z hz)
      have := (h.range i _ hi (inside z hz)).2.1
      have same : (z : Int) / 2 + 1 = z' / 2 + 1 := by simp only [vertex] at e e'; omega
      simp only [vertex, ← same] at e e'
      omega)
    (Nat.le_refl _) (u - 1).toNat (mem_range.2 (by omega))
  exact ⟨_, inside z hz, by simp only [vertex] at e; omega⟩

/-- The entry is compared with the pair `(p, q)` of the first factor that has the vertex `u`. -/
theorem At.start {F S : Int → Int} (e : h.At i w u v) (hs : ∀ t, In t s → a 1 t = F t ∧ b 1 t = S t)
    (hm : 2 * s = m) (t p q : Int) (ht : t = place s a b u) (hp : p = F t) (hq : q = S t) :
    (1 ≤ t ∧ t ≤ s) ∧ (u = p ∨ u = q) ∧ (u = p ∧ v = q → i = 1) ∧ (i = 1 → w = t ∧ u = p ∧ v = q) := by
  have hi := e.1.1
  have := e.range
  obtain ⟨hin, hu⟩ : In t s ∧ (u = a 1 t ∨ u = b 1 t) :=
    ht ▸ Classical.epsilon_spec (h.covers hm (by omega) (by omega))
  have e' : h.At 1 t p q := ⟨⟨by omega, hin⟩, hp ▸ (hs t hin).1.symm, hq ▸ (hs t hin).2.symm⟩
  rw [← e'.2.1, ← e'.2.2] at hu
  refine ⟨hin, hu, e.once e', fun first => ?_⟩
  have same := e.disjoint e' ⟨first, by omega⟩
  exact ⟨same, e.same e' ⟨first, same⟩⟩

end AreMatchings

/-! ## Squares -/

namespace IsLatinSquare

def At (h : IsLatinSquare m l) (r c u : Int) : Prop := (In r m ∧ In c m) ∧ u = l r c

variable {h : IsLatinSquare m l}

theorem At.range (e : h.At r c u) : 1 ≤ u ∧ u ≤ m := e.2 ▸ h.range r c e.1.1 e.1.2

theorem At.same (e : h.At r c u) (e' : h.At r' c' u') : r = r' ∧ c = c' → u = u' := by
  grind [At]

theorem At.once (e : h.At r c u) (e' : h.At r' c' u') : u = u' ∧ (r = r' ∨ c = c') → r = r' ∧ c = c' := by
  have := h.once r c r' c' e.1.1 e.1.2 e'.1.1 e'.1.2
  grind [At]

end IsLatinSquare

namespace AreOrthogonalSquares

def At (h : AreOrthogonalSquares m l l') (r c u v : Int) : Prop := (In r m ∧ In c m) ∧ u = l r c ∧ v = l' r c

variable {h : AreOrthogonalSquares m l l'}

theorem At.range (e : h.At r c u v) : (1 ≤ u ∧ u ≤ m) ∧ 1 ≤ v ∧ v ≤ m :=
  e.2.1 ▸ e.2.2 ▸ ⟨h.first.range r c e.1.1 e.1.2, h.second.range r c e.1.1 e.1.2⟩

theorem At.same (e : h.At r c u v) (e' : h.At r' c' u' v') : r = r' ∧ c = c' → u = u' ∧ v = v' := by
  grind [At]

theorem At.latin (e : h.At r c u v) (e' : h.At r' c' u' v') :
    (u = u' ∨ v = v') ∧ (r = r' ∨ c = c') → r = r' ∧ c = c' := by
  have := h.first.once r c r' c' e.1.1 e.1.2 e'.1.1 e'.1.2
  have := h.second.once r c r' c' e.1.1 e.1.2 e'.1.1 e'.1.2
  grind [At]

theorem At.once (e : h.At r c u v) (e' : h.At r' c' u' v') : u = u' ∧ v = v' → r = r' ∧ c = c' := by
  have := h.once r c r' c' e.1.1 e.1.2 e'.1.1 e'.1.2
  grind [At]

end AreOrthogonalSquares

/-! ## Planes -/

namespace IsPlane

variable {t : Int → Table} {x x' y y' j j' z z' s' : Int}

def At (h : IsPlane m t) (i s x u : Int) : Prop := (In i m ∧ In s m ∧ In x m) ∧ u = t i s x

variable {h : IsPlane m t}

theorem At.range (e : h.At i s x u) : 1 ≤ u ∧ u ≤ m := e.2 ▸ h.range i s x e.1.1 e.1.2.1 e.1.2.2

theorem At.same (e : h.At i s x u) (e' : h.At i' s' x' u') : i = i' ∧ s = s' ∧ x = x' → u = u' := by
  grind [At]

theorem At.block (e : h.At i s x u) (e' : h.At i' s' x' u') : i = i' ∧ x = x' ∧ u = u' → s = s' := by
  have := h.block i s s' x e.1.1 e.1.2.1 e'.1.2.1 e.1.2.2
  grind [At]

theorem At.once {r r' : Int} (e : h.At i s x u) (f : h.At j r y v) (e' : h.At i' s' x' u')
    (f' : h.At j' r' y' v') :
    (i = j ∧ s = r ∧ i' = j' ∧ s' = r') ∧ x ≠ y ∧ x = x' ∧ y = y' ∧ u = u' ∧ v = v' → i = i' ∧ s = s' := by
  rintro ⟨⟨rfl, rfl, rfl, rfl⟩, ne, rfl, rfl, rfl, rfl⟩
  exact h.once i s i' s' x y e.1.1 e.1.2.1 e'.1.1 e'.1.2.1 e.1.2.2 f.1.2.2 ne
    (e.2.symm.trans e'.2) (f.2.symm.trans f'.2)

end IsPlane

/-! ## An OF or an ODAR -/

/-- The tables list `k` disjoint codes of distance 3, with `s` edges each. -/
structure ListsCodes (m g k s : Int) (X A Y B : Table) : Prop where
  range : ListsEdges m g k s X A Y B
  partition : IsPartition m.toNat g.toNat (asWords m (listed k s X A Y B))
  codes : ∀ C ∈ asWords m (listed k s X A Y B), IsCode m.toNat g.toNat 3 2 C

theorem ListsOF.codes {X A Y B : Table} (h : ListsOF m g X A Y B) :
    ListsCodes m g (g * (m - 1)) (g * m / 2) X A Y B :=
  ⟨h.range, h.isOF.1, fun C hC => (h.isOF.2 C hC).2⟩

theorem ListsODAR.codes {X A Y B : Table} (h : ListsODAR m g X A Y B) :
    ListsCodes m g (g * g) (m * (m - 1) / 2) X A Y B :=
  ⟨h.range, h.isODAR.1, fun C hC => (isAR_iff_isOptimal.1 (h.isODAR.2.2 C hC).1).1⟩

namespace ListsCodes

variable {X A Y B : Table} {x y p q x' y' p' q' : Int}

def At (h : ListsCodes m g k s X A Y B) (i w x p y q : Int) : Prop :=
  (In i k ∧ In w s) ∧ x = X i w ∧ p = A i w ∧ y = Y i w ∧ q = B i w

variable {h : ListsCodes m g k s X A Y B}

theorem At.range (e : h.At i w x p y q) : 1 ≤ x ∧ x < y ∧ y ≤ m ∧ (1 ≤ p ∧ p ≤ g) ∧ 1 ≤ q ∧ q ≤ g := by
  obtain ⟨⟨hi, hw⟩, rfl, rfl, rfl, rfl⟩ := e
  exact h.range i w hi hw

private theorem At.valid (e : h.At i w x p y q) : Edge.Valid m g ⟨x, p, y, q⟩ := by
  have := e.range
  simp only [Edge.Valid, In]
  omega

private theorem At.mem (e : h.At i w x p y q) :
    ⟨x, p, y, q⟩ ∈ (⋃ e ∈ [1, s], link (X i e, A i e) (Y i e, B i e)) :=
  mem_each.2 ⟨w, e.1.2.1, e.1.2.2, by simpa [link] using e.2⟩

theorem At.same (e : h.At i w x p y q) (e' : h.At i' w' x' p' y' q') :
    i = i' ∧ w = w' → x = x' ∧ p = p' ∧ y = y' ∧ q = q' := by
  obtain ⟨-, rfl, rfl, rfl, rfl⟩ := e
  obtain ⟨-, rfl, rfl, rfl, rfl⟩ := e'
  rintro ⟨rfl, rfl⟩
  simp

theorem At.once (e : h.At i w x p y q) (e' : h.At i' w' x' p' y' q') :
    x = x' ∧ p = p' ∧ y = y' ∧ q = q' → i = i' := by
  rintro ⟨rfl, rfl, rfl, rfl⟩
  have apart := (pairwise_each.1 (pairwise_map.1 (pairwise_flatten.1 h.partition.1).2)).2
  have key {i w i' w'} (e : h.At i w x p y q) (e' : h.At i' w' x p y q) : ¬ i < i' := fun lt =>
    apart i i' e.1.1.1 lt e'.1.1.2 _ (mem_singleton_self _) _ (mem_singleton_self _)
      _ (mem_map_of_mem e.mem) _ (mem_map_of_mem e'.mem) rfl
  exact Int.le_antisymm (Int.not_lt.1 (key e' e)) (Int.not_lt.1 (key e e'))

theorem At.far (e : h.At i w x p y q) (e' : h.At i' w' x' p' y' q') :
    i = i' ∧ (x = x' ∧ y = y' ∨ x = y' ∧ y = x' ∨ x = x' ∧ p = p' ∨ x = y' ∧ p = q' ∨ y = x' ∧ q = p' ∨
      y = y' ∧ q = q') → w = w' := by
  rintro ⟨rfl, near⟩
  have code := h.codes _ (mem_map_of_mem (mem_each.2 ⟨i, e.1.1.1, e.1.1.2, mem_singleton_self _⟩))
  have apart := (pairwise_each.1 (pairwise_map.1 code.2.2)).2
  have key {w x p y q w' x' p' y' q'} (e : h.At i w x p y q) (e' : h.At i w' x' p' y' q')
      (near : Edge.Near ⟨x, p, y, q⟩ ⟨x', p', y', q'⟩ 3) : ¬ w < w' := fun lt =>
    Nat.not_le.2 ((e.valid.near_iff e'.valid (by simp)).1 near)
      (apart w w' e.1.2.1 lt e'.1.2.2 _ (by simpa [link] using e.2) _ (by simpa [link] using e'.2))
  have near : Edge.Near ⟨x, p, y, q⟩ ⟨x', p', y', q'⟩ 3 := near
  exact Int.le_antisymm (Int.not_lt.1 (key e' e near.symm)) (Int.not_lt.1 (key e e' near))

end ListsCodes

end OneFactor.Formulas
