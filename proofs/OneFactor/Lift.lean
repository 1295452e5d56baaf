import OneFactor.Konig
/-! Every frame list lifts. -/
namespace OneFactor
open List
variable {ι : Type}

structure Frames (n g : Nat) (I : List ι) (F : ι → Nat → Nat → Bool) : Prop where
  nodup : I.Nodup
  simple : ∀ c ∈ I, ∀ x y, F c x y → x < n ∧ y < n ∧ x ≠ y ∧ F c y x
  degree : ∀ c ∈ I, ∀ x < n, ((range n).filter (F c x)).length ≤ g
  pair : ∀ x < n, ∀ y < n, x ≠ y → (I.filter (F · x y)).length = g * g

/-- `lab c x y` labels the end at `x` of the pair `x y` in frame `c`; parts below `k` are done. -/
structure Labels (g : Nat) (I : List ι) (F : ι → Nat → Nat → Bool) (k : Nat) (lab : ι → Nat → Nat → Nat) : Prop where
  lt : ∀ c ∈ I, ∀ x y, F c x y → lab c x y < g
  pair : ∀ c ∈ I, ∀ d ∈ I, ∀ x y, F c x y → F d x y → lab c x y = lab d x y → lab c y x = lab d y x → c = d
  part : ∀ c ∈ I, ∀ x < k, ∀ y z, F c x y → F c x z → lab c x y = lab c x z → y = z

theorem exists_rank {α : Type} (l : List α) :
    ∃ r : α → Nat, ∀ a ∈ l, r a < l.length ∧ ∀ b ∈ l, r a = r b → a = b := by
  classical
  refine ⟨l.idxOf, fun a ha => ⟨idxOf_lt_length_of_mem ha, fun b hb h => ?_⟩⟩
  have := getElem_idxOf (idxOf_lt_length_of_mem ha)
  have := getElem_idxOf (idxOf_lt_length_of_mem hb)
  grind

variable {n g : Nat} {I : List ι} {F : ι → Nat → Nat → Bool}

theorem labels_zero (h : Frames n g I F) : ∃ lab, Labels g I F 0 lab := by
  obtain ⟨r, hr⟩ := Classical.axiomOfChoice fun p : Nat × Nat => exists_rank (I.filter (F · p.1 p.2))
  have lt : ∀ c ∈ I, ∀ x y, F c x y → r (x, y) c < g * g := fun c hc x y f => by
    have := h.simple c hc x y f
    rw [← h.pair x (by omega) y (by omega) (by omega)]
    exact (hr (x, y) c (by simp [*])).1
  have inj : ∀ c ∈ I, ∀ d ∈ I, ∀ x y, F c x y → F d x y → r (x, y) c / g = r (x, y) d / g →
      r (x, y) c % g = r (x, y) d % g → c = d := fun c hc d hd x y f f' e e' =>
    (hr (x, y) c (by simp [*])).2 d (by simp [*]) (Nat.ext_div_mod e e')
  refine ⟨fun c x y => if x < y then r (x, y) c / g else r (y, x) c % g, ?_, ?_, by simp⟩
  · intro c hc x y f
    have := lt c hc x y f
    split
    · exact Nat.div_lt_of_lt_mul this
    · exact Nat.mod_lt _ (Nat.pos_of_ne_zero (by rintro rfl; omega))
  · intro c hc d hd x y f f'
    obtain ⟨-, -, _, s⟩ := h.simple c hc x y f
    obtain ⟨-, -, -, s'⟩ := h.simple d hd x y f'
    have := inj c hc d hd x y f f'
    have := inj c hc d hd y x s s'
    clear hr lt inj
    grind

theorem labels_succ (h : Frames n g I F) {k lab} (hk : k < n) (H : Labels g I F k lab) :
    ∃ lab, Labels g I F (k + 1) lab := by
  obtain ⟨r, hr⟩ := Classical.axiomOfChoice fun c => exists_rank ((range n).filter (F c k))
  have sim := h.simple
  have ⟨E, mem⟩ : ∃ E : List (ι × Nat), ∀ c y, (c, y) ∈ E ↔ c ∈ I ∧ F c k y :=
    ⟨(prod I (range n)).filter fun e => F e.1 k e.2, by grind⟩
  have hl : Proper g E (·.1) fun e => r e.1 e.2 := by
    constructor
    · intro ⟨c, y⟩ he
      exact Nat.lt_of_lt_of_le (hr c y (by grind)).1 (h.degree c (by grind) k hk)
    · rintro ⟨c, y⟩ he ⟨_, z⟩ hf rfl e
      rw [(hr c y (by grind)).2 z (by grind) e]
  clear hr
  have hr : Proper g E (fun e => (e.2, lab e.1 e.2 k)) fun e => lab e.1 k e.2 := by
    constructor
    · intro ⟨c, y⟩ he; have := H.lt c; grind
    · intro ⟨c, y⟩ he ⟨d, z⟩ hf; have := H.pair c (by grind) d (by grind) k y; grind
  obtain ⟨col, ⟨lt, cl⟩, -, cr⟩ := konig hl hr
  clear hl hr
  refine ⟨fun c x y => if x = k then col (c, y) else lab c x y, ?_, ?_, ?_⟩
  · intro c hc x y; have := H.lt c hc x y; have := lt (c, y); grind
  · intro c hc d hd x y f f'
    have := H.pair c hc d hd x y f f'
    have := sim c hc x y f; have := sim d hd x y f'
    have := (cr (c, y) · (d, y)); have := (cr (c, x) · (d, x))
    clear cl cr lt sim; grind
  · intro c hc x hx y z
    have := (H.part c hc x · y z); have := (cl (c, y) · (c, z))
    clear cl cr lt sim; grind

theorem lift (h : Frames n g I F) : ∃ lab, Labels g I F n lab := by
  suffices ∀ k ≤ n, ∃ lab, Labels g I F k lab from this n (Nat.le_refl _)
  intro k hk
  induction k with
  | zero => exact labels_zero h
  | succ k ih => exact (ih (by omega)).elim fun _ => labels_succ h hk

theorem Labels.onto (h : Frames n g I F) {k lab} (H : Labels g I F k lab) {x y a b}
    (hx : x < n) (hy : y < n) (ne : x ≠ y) (ha : a < g) (hb : b < g) :
    ∃ c ∈ I, F c x y ∧ lab c x y = a ∧ lab c y x = b := by
  have := pigeon_onto (fun c p => (lab c x y, lab c y x) = p) (m := grid g g)
    (nodup_filter (F · x y) h.nodup) (by have := H.lt; have := h.simple; simp; grind)
    (by have := H.pair; grind) (by simp [h.pair x hx y hy ne]) (a, b) (by simp [*])
  grind

end OneFactor
