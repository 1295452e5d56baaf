import OneFactor.Formulas.Language

/-! # The elementary ingredients exist at every order that the language allows -/

namespace OneFactor.Formulas

private def wrap (m v : Int) : Int := if v < 1 then v + m else if m < v then v - m else v

private theorem wrap_cases (m v : Int) :
    v < 1 ∧ wrap m v = v + m ∨ m < v ∧ wrap m v = v - m ∨ 1 ≤ v ∧ v ≤ m ∧ wrap m v = v := by
  unfold wrap; omega

theorem exists_latinSquare (m : Int) : ∃ l, IsLatinSquare m l :=
  ⟨fun r c => wrap m (r + c), by grind [wrap], by grind [wrap]⟩

private theorem exists_circle {m : Int} (hm : m % 2 = 1) : ∃ a b, IsNearOneFactorization m a b ∧
    ∀ w, In w ((m - 1) / 2) → a m w = w ∧ b m w = m - w := by
  have pair (i w : Int) : ∃ a b : Int, In i m → In w ((m - 1) / 2) → 1 ≤ a ∧ a < b ∧ b ≤ m ∧
      (a = i - w ∧ b = i + w ∨ a = i + w - m ∧ b = i - w ∨ a = i + w ∧ b = i - w + m) := by
    have := wrap_cases m (i - w)
    have := wrap_cases m (i + w)
    exact ⟨min (wrap m (i - w)) (wrap m (i + w)), max (wrap m (i - w)) (wrap m (i + w)), by unfold In; omega⟩
  simp only [Classical.skolem] at pair
  obtain ⟨a, b, h⟩ := pair
  refine ⟨a, b, ⟨⟨fun i w hi hw => ?_, fun i w w' hi hw hw' => ?_, fun i w i' w' hi hw hi' hw' => ?_⟩,
    fun i w hi hw => ?_⟩, fun w hw => have := h m w (by omega) hw; by omega⟩ <;> have := h i w hi hw
  · omega
  · have := h i w' hi hw'; unfold In at *; omega
  · have := h i' w' hi' hw'; unfold In at *; omega
  · unfold In at *; omega

theorem exists_nearOneFactorization (m : Int) (hm : m % 2 = 1) : ∃ a b, IsNearOneFactorization m a b :=
  let ⟨a, b, h, _⟩ := exists_circle hm
  ⟨a, b, h⟩

/-- The circle method gives a one-factorization whose last factor is known. -/
private theorem exists_wheel {m : Int} (hm : m % 2 = 0) : ∃ a b, IsOneFactorization m a b ∧
    ∀ w, In w (m / 2) → a (m - 1) w = (if w = m / 2 then m - 1 else w) ∧
      b (m - 1) w = if w = m / 2 then m else m - 1 - w := by
  obtain ⟨a, b, ⟨⟨range, disjoint, once⟩, leaves⟩, last⟩ := exists_circle (m := m - 1) (by omega)
  refine ⟨fun i w => if w = m / 2 then i else a i w, fun i w => if w = m / 2 then m else b i w,
    ⟨⟨fun i w hi hw => ?_, fun i w w' hi hw hw' => ?_, fun i w i' w' hi hw hi' hw' => ?_⟩⟩,
    fun w hw => have := last w; by dsimp only; omega⟩ <;>
    (clear last; have := range i w hi)
  · clear range disjoint once leaves; grind
  · have := range i w' hi; have := leaves i w hi; have := leaves i w' hi; have := disjoint i w w' hi
    clear range disjoint once leaves; grind (splits := 20)
  · have := range i' w' hi'; have := once i w i' w' hi
    clear range disjoint once leaves; grind (splits := 20)

theorem exists_oneFactorization (m : Int) (hm : m % 2 = 0) : ∃ a b, IsOneFactorization m a b :=
  let ⟨a, b, h, _⟩ := exists_wheel hm
  ⟨a, b, h⟩

/-- The vertices may be renamed by `f`, and the factors put in the opposite order. -/
private theorem AreMatchings.renamed {m k s : Int} {a b : Table} (h : AreMatchings m k s a b) (f : Int → Int)
    (into : ∀ v, In v m → In (f v) m) (inj : ∀ u v, In u m → In v m → f u = f v → u = v) :
    AreMatchings m k s (fun i w => min (f (a (k + 1 - i) w)) (f (b (k + 1 - i) w)))
      fun i w => max (f (a (k + 1 - i) w)) (f (b (k + 1 - i) w)) := by
  have back {i} (hi : In i k) : In (k + 1 - i) k := by omega
  have ends {i w} (hi : In i k) (hw : In w s) : In (a (k + 1 - i) w) m ∧ In (b (k + 1 - i) w) m := by
    have := h.range _ w (back hi) hw
    omega
  have sorted {x y x' y' : Int} (e : min x y = min x' y') (e' : max x y = max x' y') :
      x = x' ∧ y = y' ∨ x = y' ∧ y = x' := by omega
  refine ⟨fun i w hi hw => ?_, fun i w w' hi hw hw' meet => ?_, fun i w i' w' hi hw hi' hw' e e' => ?_⟩ <;>
    obtain ⟨ha, hb⟩ := ends hi hw
  · have := (h.range _ w (back hi) hw).2.1
    have := into _ ha
    have := into _ hb
    have := inj _ _ ha hb
    omega
  · obtain ⟨ha', hb'⟩ := ends hi hw'
    have shared {x y x' y' : Int} (e : min x y = min x' y' ∨ min x y = max x' y' ∨ max x y = max x' y') :
        x = x' ∨ x = y' ∨ y = y' ∨ y = x' := by omega
    obtain e | e | e | e := shared meet
    · exact h.disjoint _ w w' (back hi) hw hw' (.inl (inj _ _ ha ha' e))
    · exact h.disjoint _ w w' (back hi) hw hw' (.inr (.inl (inj _ _ ha hb' e)))
    · exact h.disjoint _ w w' (back hi) hw hw' (.inr (.inr (inj _ _ hb hb' e)))
    · exact (h.disjoint _ w' w (back hi) hw' hw (.inr (.inl (inj _ _ ha' hb e.symm)))).symm
  · obtain ⟨ha', hb'⟩ := ends hi' hw'
    obtain ⟨p, q⟩ | ⟨p, q⟩ := sorted e e' <;> clear e e'
    · have := h.once _ w _ w' (back hi) hw (back hi') hw' (inj _ _ ha ha' p) (inj _ _ hb hb' q)
      omega
    · have := inj _ _ ha hb' p
      have := inj _ _ hb ha' q
      have := (h.range _ w (back hi) hw).2.1
      have := (h.range _ w' (back hi') hw').2.1
      omega

/-- Any one-factor is the first factor of some one-factorization. -/
theorem exists_starting (m : Int) (F S : Int → Int) (hm : m % 2 = 0)
    (range : ∀ w, In w (m / 2) → 1 ≤ F w ∧ F w < S w ∧ S w ≤ m)
    (disjoint : ∀ w w', In w (m / 2) → In w' (m / 2) → F w = F w' ∨ F w = S w' ∨ S w = S w' → w = w') :
    ∃ a b, IsOneFactorization m a b ∧ ∀ w, In w (m / 2) → a 1 w = F w ∧ b 1 w = S w := by
  obtain ⟨a, b, ⟨h⟩, last⟩ := exists_wheel hm
  let pair (v : Int) := if m - 1 ≤ v then m / 2 else if v < m / 2 then v else m - 1 - v
  let f (v : Int) := if v = m - 1 ∨ v < m / 2 then F (pair v) else S (pair v)
  have inside {v} (hv : In v m) : In (pair v) (m / 2) := by simp only [pair]; omega
  refine ⟨_, _, ⟨h.renamed f (fun v hv => ?_) fun u v hu hv e => ?_⟩, fun w hw => ?_⟩
  · have := range _ (inside hv)
    simp only [f]
    omega
  · have same : pair u = pair v := by
      have := disjoint _ _ (inside hu) (inside hv)
      have := disjoint _ _ (inside hv) (inside hu)
      simp only [f] at e
      omega
    have := (range _ (inside hv)).2.1
    simp only [f, same] at e
    generalize F (pair v) = x, S (pair v) = y at e this
    simp only [pair] at same
    omega
  · obtain ⟨ha, hb⟩ := last w hw
    have first : f (a (m - 1) w) = F w := by
      simp only [f, show pair (a (m - 1) w) = w by simp only [pair]; omega]
      exact if_pos (by omega)
    have second : f (b (m - 1) w) = S w := by
      simp only [f, show pair (b (m - 1) w) = w by simp only [pair]; omega]
      exact if_neg (by omega)
    have := (range w hw).2.1
    simp only [Int.add_sub_cancel, first, second]
    omega

end OneFactor.Formulas
