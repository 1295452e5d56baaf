import OneFactor.Count
/-! König's edge-colouring theorem. An edge `e` joins the left vertex `L e` to the right vertex `R e`. -/
namespace OneFactor
open List
variable {ι κ μ : Type}

/-- `c` uses colours below `g`, and differs on edges with the same end `K`. -/
def Proper (g : Nat) (E : List ι) (K : ι → κ) (c : ι → Nat) : Prop :=
  (∀ e ∈ E, c e < g) ∧ ∀ e ∈ E, ∀ f ∈ E, K e = K f → c e = c f → e = f

theorem missing {g : Nat} {E : List ι} {K : ι → κ} {d : ι → Nat} {e : ι} (he : e ∉ E)
    (h : Proper g (e :: E) K d) (c : ι → Nat) : ∃ a < g, ∀ f ∈ E, K f = K e → c f ≠ a := by
  refine Classical.byContradiction fun no => ?_
  obtain ⟨h1, h2⟩ := h
  have := pigeon_onto (fun a b => ∃ f ∈ E, K f = K e ∧ c f = a ∧ d f = b) (l := range g) (m := range g)
    nodup_range (fun a ha => by
      have ⟨f, _⟩ : ∃ f ∈ E, K f = K e ∧ c f = a :=
        Classical.byContradiction fun h => no ⟨a, mem_range.1 ha, by simpa using h⟩
      exact ⟨d f, by grind, f, by grind⟩) (by grind) (Nat.le_refl _) (d e) (by grind)
  grind

inductive Chain (E : List ι) (L : ι → κ) (R : ι → μ) (c : ι → Nat) (a b : Nat) (v : μ) : ι → Prop
  | start {e} : e ∈ E → R e = v → c e = a → Chain E L R c a b v e
  | left {e f} : Chain E L R c a b v e → e ∈ E → f ∈ E → c e = a → c f = b → L e = L f → Chain E L R c a b v f
  | right {e f} : Chain E L R c a b v e → e ∈ E → f ∈ E → c e = b → c f = a → R e = R f → Chain E L R c a b v f

theorem kempe {g a b : Nat} {E : List ι} {L : ι → κ} {R : ι → μ} {c : ι → Nat} {u v}
    (hL : Proper g E L c) (hR : Proper g E R c) (ha : a < g) (hb : b < g)
    (hu : ∀ f ∈ E, L f = u → c f ≠ a) (hv : ∀ f ∈ E, R f = v → c f ≠ b) :
    ∃ d, Proper g E L d ∧ Proper g E R d ∧ ∀ f ∈ E, L f = u ∨ R f = v → d f ≠ a := by
  classical
  by_cases ab : a = b
  · exact ⟨c, hL, hR, by grind⟩
  have ⟨S, col, st, nu, cl, cr⟩ : ∃ S : ι → Prop, (∀ e, S e → c e = a ∨ c e = b) ∧
      (∀ e ∈ E, R e = v → c e = a → S e) ∧ (∀ e, S e → L e ≠ u) ∧
      (∀ e, S e → ∀ f ∈ E, L e = L f → c f = a ∨ c f = b → S f) ∧
      (∀ e, S e → ∀ f ∈ E, R e = R f → c f = a ∨ c f = b → S f) := by
    refine ⟨Chain E L R c a b v, ?_, fun _ => .start, ?_, ?_, ?_⟩
    · intro e h; cases h <;> grind
    · intro e h; cases h <;> grind
    · intro e h f hf
      have := @Chain.left _ _ _ E L R c a b v e f h
      have := hL.2
      cases id h <;> grind
    · intro e h f hf
      have := @Chain.right _ _ _ E L R c a b v e f h
      have := hR.2
      cases id h <;> grind
  refine ⟨fun e => if S e then (if c e = a then b else a) else c e, ⟨?_, ?_⟩, ⟨?_, ?_⟩, ?_⟩
  · have := hL.1; grind
  · intro e he f hf; have := hL.2 e he f hf; grind
  · have := hL.1; grind
  · intro e he f hf; have := hR.2 e he f hf; grind
  · grind

/-- If each side can be coloured alone (its degrees are at most `g`), both can at once. -/
theorem konig {g : Nat} {E : List ι} {L : ι → κ} {R : ι → μ} {l r : ι → Nat}
    (hl : Proper g E L l) (hr : Proper g E R r) : ∃ c, Proper g E L c ∧ Proper g E R c := by
  classical
  induction E with
  | nil => exact ⟨l, by simp [Proper]⟩
  | cons e E ih =>
    obtain ⟨c, cL, cR⟩ := ih (by grind [Proper]) (by grind [Proper])
    by_cases he : e ∈ E
    · exact ⟨c, by grind [Proper], by grind [Proper]⟩
    obtain ⟨a, ha, hu⟩ := missing he hl c
    obtain ⟨b, hb, hv⟩ := missing he hr c
    obtain ⟨d, ⟨_, _⟩, ⟨_, _⟩, h⟩ := kempe cL cR ha hb hu hv
    clear hl hr ih hu hv cL cR
    exact ⟨fun f => if f = e then a else d f, ⟨by grind, by grind⟩, by grind, by grind⟩

end OneFactor
