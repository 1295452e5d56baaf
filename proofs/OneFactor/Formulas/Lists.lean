import OneFactor.Formulas.Language

/-!
# Walking through a comprehension

Each member of a comprehension has a key: the way to it, with the values of the indices. One walk, by the
rules below, gives both the length of the list and a property of each key and its member.
-/

namespace OneFactor.Formulas

open List

inductive Key
  | here | left (k : Key) | right (k : Key) | index (i : Int) (k : Key)

/-- Equality, in a form that unfolds to `i = i' ∧ ... ∧ True`, or to `False`. -/
def Key.Same : Key → Key → Prop
  | here, here => True
  | left k, left k' => k.Same k'
  | right k, right k' => k.Same k'
  | index i k, index i' k' => i = i' ∧ k.Same k'
  | _, _ => False

theorem Key.same_iff {k k' : Key} : k.Same k' ↔ k = k' := by
  induction k generalizing k' <;> cases k' <;> simp [Key.Same, *]

variable {α : Type} {Q : Key → α → Prop} {l m : List α} {D s t low high : Int} {f : Int → List α}

theorem mem_each {a : α} : a ∈ each low high f ↔ ∃ i, low ≤ i ∧ i ≤ high ∧ a ∈ f i := by
  simp only [each, mem_flatMap, mem_range]
  refine ⟨fun ⟨k, _, h⟩ => ⟨_, by omega, by omega, h⟩, fun ⟨i, _, _, h⟩ => ⟨(i - low).toNat, by omega, ?_⟩⟩
  rwa [show low + ((i - low).toNat : Int) = i by omega]

theorem pairwise_each {R : α → α → Prop} : (each low high f).Pairwise R ↔
    (∀ i, low ≤ i → i ≤ high → (f i).Pairwise R) ∧
      ∀ i j, low ≤ i → i < j → j ≤ high → ∀ a ∈ f i, ∀ b ∈ f j, R a b := by
  rw [each, pairwise_flatMap, pairwise_iff_getElem (l := range _)]
  simp only [mem_range, getElem_range, length_range]
  have back (i : Int) (h : low ≤ i) : low + ((i - low).toNat : Int) = i := by omega
  refine and_congr ⟨fun h i hi _ => ?_, fun h k _ => h _ (by omega) (by omega)⟩
    ⟨fun h i j hi _ _ => ?_, fun h k k' _ _ _ => h _ _ (by omega) (by omega) (by omega)⟩
  · exact back i hi ▸ h (i - low).toNat (by omega)
  · have := h (i - low).toNat (j - low).toNat (by omega) (by omega) (by omega)
    rwa [back i hi, back j (by omega)] at this

/-- The members of `l` have different keys with the property `Q`, and `D` times their number is `s`. -/
structure Lists (D : Int) (Q : Key → α → Prop) (l : List α) (s : Int) : Prop where
  all : ∀ a ∈ l, ∃ k, Q k a
  apart : l.Pairwise fun a b => ∃ k k', k ≠ k' ∧ Q k a ∧ Q k' b
  size : D * l.length = s

namespace Lists

theorem cast (s : Int) (h : Lists D Q l s) (e : s = t) : Lists D Q l t := e ▸ h

theorem one {a : α} (h : Q .here a) : Lists D Q [a] D :=
  ⟨by simpa using ⟨_, h⟩, by simp, by simp⟩

theorem link {Q : Key → Edge → Prop} {x a y b : Int} (h : Q .here ⟨x, a, y, b⟩) :
    Lists D Q (link (x, a) (y, b)) D := one h

theorem append (hl : Lists D (fun k => Q k.left) l s) (hm : Lists D (fun k => Q k.right) m t) :
    Lists D Q (l ++ m) (s + t) where
  all a h := (mem_append.1 h).elim (fun h => let ⟨_, h⟩ := hl.all a h; ⟨_, h⟩)
    fun h => let ⟨_, h⟩ := hm.all a h; ⟨_, h⟩
  apart := pairwise_append.2
    ⟨hl.apart.imp fun ⟨_, _, hne, h⟩ => ⟨_, _, by simpa using hne, h⟩,
     hm.apart.imp fun ⟨_, _, hne, h⟩ => ⟨_, _, by simpa using hne, h⟩,
     fun a ha b hb => let ⟨_, h⟩ := hl.all a ha; let ⟨_, h'⟩ := hm.all b hb; ⟨_, _, by simp, h, h'⟩⟩
  size := by simp [Int.mul_add, hl.size, hm.size]

/-- The factor `t` is 1 where the condition holds, and 0 elsewhere. -/
theorem provided {Q : Key → Edge → Prop} {l : List Edge} (c : Prop) {_ : Decidable c}
    (ht : c ∧ t = 1 ∨ ¬ c ∧ t = 0) (h : c → Lists D Q l s) : Lists D Q (provided c l) (t * s) := by
  obtain ⟨hc, rfl⟩ | ⟨hc, rfl⟩ := ht
  · simpa [Formulas.provided, hc] using h hc
  · rw [Formulas.provided, if_neg hc]
    exact ⟨by simp, by simp, by simp⟩

theorem never {Q : Key → Edge → Prop} {l : List Edge} (c : Prop) {_ : Decidable c} (h : ¬ c) :
    Lists D Q (Formulas.provided c l) 0 :=
  provided (t := 0) (s := 0) c (.inr ⟨h, rfl⟩) (absurd · h)

/-- An interval that ends more than one before its start is as empty as one that ends at `low - 1`. -/
theorem clamped (low high last : Int) (e : low ≤ high + 1 ∧ last = high ∨ ¬ low ≤ high + 1 ∧ last = low - 1)
    (h : Lists D Q (each low last f) s) : Lists D Q (each low high f) s := by
  rwa [each, show (high + 1 - low).toNat = (last + 1 - low).toNat by omega]

/-- An interval may be cut in two where a condition on its index changes. -/
theorem cut (low middle high : Int) (inside : low ≤ middle ∧ middle ≤ high + 1)
    (h : Lists D Q (each low (middle - 1) f ++ each middle high f) s) : Lists D Q (each low high f) s := by
  rw [each, show (high + 1 - low).toNat = (middle - 1 + 1 - low).toNat + (high + 1 - middle).toNat by omega,
    range_add, flatMap_append, flatMap_map]
  have same (k : Nat) : low + ((middle - 1 + 1 - low).toNat + k : Nat) = middle + k := by omega
  simpa only [same, each] using h

/-- The sizes of the pieces telescope. -/
theorem sum (low high : Int) (F : Int → Int) (hlen : low ≤ high + 1)
    (h : ∀ i, low ≤ i → i ≤ high → Lists D (fun k => Q (k.index i)) (f i) (F (i + 1) - F i)) :
    Lists D Q (each low high f) (F (high + 1) - F low) where
  all a ha := let ⟨i, h₁, h₂, ha⟩ := mem_each.1 ha; let ⟨_, h⟩ := (h i h₁ h₂).all a ha; ⟨_, h⟩
  apart := pairwise_each.2
    ⟨fun i h₁ h₂ => (h i h₁ h₂).apart.imp fun ⟨_, _, hne, h⟩ => ⟨_, _, by simpa using hne, h⟩,
     fun i j _ _ _ a ha b hb =>
      let ⟨_, hi⟩ := (h i (by omega) (by omega)).all a ha
      let ⟨_, hj⟩ := (h j (by omega) (by omega)).all b hb
      ⟨_, _, by simp; omega, hi, hj⟩⟩
  size := by
    have steps (n : Nat) (hn : low + n ≤ high + 1) :
        D * ((range n).flatMap fun k : Nat => f (low + k)).length = F (low + n) - F low := by
      induction n with
      | zero => simp
      | succ n ih =>
        rw [range_succ, flatMap_append, length_append, Int.natCast_add, Int.mul_add, ih (by omega),
          flatMap_singleton, (h (low + n) (by omega) (by omega)).size]
        simp only [Int.natCast_add, Int.add_assoc, Int.cast_ofNat_Int]
        omega
    rw [each, steps _ (by omega)]
    congr 2
    omega

theorem each (low high s : Int) (hlen : low ≤ high + 1)
    (h : ∀ i, low ≤ i → i ≤ high → Lists D (fun k => Q (k.index i)) (f i) s) :
    Lists D Q (each low high f) ((high + 1 - low) * s) :=
  (sum low high (· * s) hlen fun i h₁ h₂ => (h i h₁ h₂).cast s (by grind)).cast _ (by grind)

/-! Lines that share out one range of indices are counted together. These rules bring them side by side. -/

theorem perm (p : l ~ m) (h : Lists D Q l s) : Lists D Q m s :=
  ⟨fun a ha => h.all a (p.mem_iff.2 ha),
    p.pairwise h.apart fun ⟨_, _, ne, ha, hb⟩ => ⟨_, _, ne.symm, hb, ha⟩, p.length_eq ▸ h.size⟩

theorem assoc {x : List α} (h : Lists D Q (x ++ l ++ m) s) : Lists D Q (x ++ (l ++ m)) s :=
  append_assoc .. ▸ h

theorem swap {x : List α} (h : Lists D Q (x ++ m ++ l) s) : Lists D Q (x ++ l ++ m) s :=
  h.perm (by simpa only [append_assoc] using perm_append_comm.append_left x)

theorem merge_last {x y : List α} (p : y ~ l ++ m) (h : Lists D Q (x ++ y) s) : Lists D Q (x ++ l ++ m) s :=
  h.perm (append_assoc .. ▸ p.append_left x)

end Lists

theorem each_append {f' : Int → List α} :
    each low high (fun i => f i ++ f' i) ~ each low high f ++ each low high f' := by
  unfold each
  induction range (high + 1 - low).toNat with
  | nil => exact .refl _
  | cons k rest ih =>
    simp only [flatMap_cons, append_assoc]
    exact ((ih.append_left _).trans (perm_append_comm_assoc ..)).append_left _

theorem provided_append {c : Prop} {_ : Decidable c} {l m : List Edge} :
    provided c (l ++ m) ~ provided c l ++ provided c m := by
  unfold provided
  split <;> simp

end OneFactor.Formulas
