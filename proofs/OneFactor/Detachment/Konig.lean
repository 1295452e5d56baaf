import OneFactor.Counting.Pigeonhole

/-!
# König's edge-colouring theorem

The edges of a bipartite multigraph of maximum degree `g` can be coloured with `g` colours. Here a
graph is a list `E` of edges, and `e` joins the left vertex `L e` to the right vertex `R e`. That
the degrees on one side are at most `g` is said by giving a colouring that is proper on that side.

The proof adds one edge at a time, and frees a colour for it by swapping along a Kempe chain.
-/

namespace OneFactor

open List

variable {ι κ μ : Type} {g a b : Nat} {E : List ι} {K L : ι → κ} {R : ι → μ} {c d : ι → Nat}
  {e f : ι} {u : κ} {v : μ}

/-- `c` uses colours below `g`, and differs on edges that have the same end `K`. -/
structure IsProper (g : Nat) (E : List ι) (K : ι → κ) (c : ι → Nat) : Prop where
  lt : ∀ e ∈ E, c e < g
  inj : ∀ e ∈ E, ∀ f ∈ E, K e = K f → c e = c f → e = f

theorem IsProper.mono {E' : List ι} (h : IsProper g E K c) (hsub : E' ⊆ E) : IsProper g E' K c :=
  ⟨fun e he => h.lt e (hsub he), fun e he f hf => h.inj e (hsub he) f (hsub hf)⟩

/-- At a vertex that has room for one more edge, every colouring leaves a colour free. -/
theorem IsProper.exists_free (h : IsProper g (e :: E) K d) (he : e ∉ E) (c : ι → Nat) :
    ∃ a < g, ∀ f ∈ E, K f = K e → c f ≠ a := by
  refine Classical.byContradiction fun hnone => ?_
  obtain ⟨hlt, hinj⟩ := h
  have hused : ∀ a ∈ range g, ∃ b ∈ range g, ∃ f ∈ E, K f = K e ∧ c f = a ∧ d f = b := by
    intro a ha
    have ⟨f, hf, hK, hc⟩ : ∃ f ∈ E, K f = K e ∧ c f = a :=
      Classical.byContradiction fun h => hnone ⟨a, mem_range.1 ha, by simpa using h⟩
    exact ⟨d f, mem_range.2 (hlt f (.tail _ hf)), f, hf, hK, hc, rfl⟩
  -- The old edges at the vertex then use up the colours of `d` too, and leave none for `e`.
  obtain ⟨-, -, f, hf, hK, -, hd⟩ := exists_rel_of_length_le _ nodup_range hused
    (by clear hused hnone; grind) (Nat.le_refl _) (d e) (mem_range.2 (hlt e mem_cons_self))
  exact he (hinj f (.tail _ hf) e mem_cons_self hK hd ▸ hf)

/-- A new edge may take a colour that is free at its end. -/
theorem IsProper.cons [DecidableEq ι] (h : IsProper g E K c) (ha : a < g)
    (hfree : ∀ f ∈ E, K f = K e → c f ≠ a) :
    IsProper g (e :: E) K fun f => if f = e then a else c f := by
  obtain ⟨hlt, hinj⟩ := h
  constructor <;> grind

/-- The colours `a` and `b` may be swapped on a set `S` of edges with those colours, if at each of
its vertices `S` has all such edges. -/
theorem IsProper.swap {S : ι → Prop} [DecidablePred S] (h : IsProper g E K c) (ha : a < g)
    (hb : b < g) (hS : ∀ e, S e → c e = a ∨ c e = b)
    (hclosed : ∀ e f, S e → f ∈ E → K e = K f → c f = a ∨ c f = b → S f) :
    IsProper g E K fun e => if S e then (if c e = a then b else a) else c e := by
  refine ⟨fun e he => ?_, fun e he f hf => ?_⟩
  · have hlt := h.lt e he
    grind
  · have hinj := h.inj e he f hf
    grind

/-- The edges of the path from the right vertex `v` whose colours are `a`, `b`, `a`, ... -/
inductive KempeChain (E : List ι) (L : ι → κ) (R : ι → μ) (c : ι → Nat) (a b : Nat) (v : μ) :
    ι → Prop
  | start {e : ι} : e ∈ E → R e = v → c e = a → KempeChain E L R c a b v e
  | left {e f : ι} : KempeChain E L R c a b v e → e ∈ E → f ∈ E → c e = a → c f = b →
    L e = L f → KempeChain E L R c a b v f
  | right {e f : ι} : KempeChain E L R c a b v e → e ∈ E → f ∈ E → c e = b → c f = a →
    R e = R f → KempeChain E L R c a b v f

namespace KempeChain

theorem colour (h : KempeChain E L R c a b v e) : c e = a ∨ c e = b := by
  cases h <;> simp [*]

/-- The chain comes to the left side by colour `a`, so it avoids a left vertex where `a` is free. -/
theorem left_ne (h : KempeChain E L R c a b v e) (hu : ∀ f ∈ E, L f = u → c f ≠ a) : L e ≠ u := by
  cases h <;> grind

theorem of_left_eq (h : KempeChain E L R c a b v e) (hL : IsProper g E L c) (hf : f ∈ E)
    (heq : L e = L f) (hc : c f = a ∨ c f = b) : KempeChain E L R c a b v f := by
  have hstep := h.left (f := f)
  have hinj := hL.inj
  cases id h <;> grind

theorem of_right_eq (h : KempeChain E L R c a b v e) (hR : IsProper g E R c)
    (hv : ∀ f ∈ E, R f = v → c f ≠ b) (hf : f ∈ E) (heq : R e = R f) (hc : c f = a ∨ c f = b) :
    KempeChain E L R c a b v f := by
  have hstep := h.right (f := f)
  have hinj := hR.inj
  cases id h <;> grind

end KempeChain

/-- If `a` is free at `u` and `b` is free at `v`, then a recolouring makes `a` free at both. -/
theorem exists_recolouring (hL : IsProper g E L c) (hR : IsProper g E R c) (ha : a < g) (hb : b < g)
    (hu : ∀ f ∈ E, L f = u → c f ≠ a) (hv : ∀ f ∈ E, R f = v → c f ≠ b) :
    ∃ d, IsProper g E L d ∧ IsProper g E R d ∧
      (∀ f ∈ E, L f = u → d f ≠ a) ∧ ∀ f ∈ E, R f = v → d f ≠ a := by
  classical
  refine ⟨_, hL.swap (S := KempeChain E L R c a b v) ha hb (fun _ h => h.colour)
      fun _ _ h => h.of_left_eq hL,
    hR.swap ha hb (fun _ h => h.colour) fun _ _ h => h.of_right_eq hR hv,
    fun f hf heq => ?_, fun f hf heq => ?_⟩
  · rw [if_neg fun h => KempeChain.left_ne h hu heq]
    exact hu f hf heq
  · have hstart := KempeChain.start (L := L) (c := c) (a := a) (b := b) hf heq
    have hcolour := fun h : KempeChain E L R c a b v f => h.colour
    have hfree := hv f hf heq
    grind

/-- **König's theorem**: if each side can be coloured alone, both can be coloured at once. -/
theorem exists_isProper_and_isProper {l r : ι → Nat} (hl : IsProper g E L l)
    (hr : IsProper g E R r) : ∃ c, IsProper g E L c ∧ IsProper g E R c := by
  classical
  induction E with
  | nil => exact ⟨l, hl, by simp, by simp⟩
  | cons e E ih =>
    obtain ⟨c, hL, hR⟩ := ih (hl.mono (subset_cons_self ..)) (hr.mono (subset_cons_self ..))
    by_cases he : e ∈ E
    · exact ⟨c, hL.mono (by simpa), hR.mono (by simpa)⟩
    obtain ⟨a, ha, hu⟩ := hl.exists_free he c
    obtain ⟨b, hb, hv⟩ := hr.exists_free he c
    obtain ⟨d, hL, hR, hu, hv⟩ := exists_recolouring hL hR ha hb hu hv
    exact ⟨_, hL.cons ha hu, hR.cons ha hv⟩

end OneFactor
