import OneFactor.Field
import OneFactor.Tuples
/-! Orthogonal arrays: Reed-Solomon codes, the hyperoval and its dual. -/
namespace OneFactor
open Lean.Grind
open List
variable {F : Type} [CommRing F] {q : Nat} {e : Nat → F}

theorem Galois.oa (G : Galois q e) {t n} (enc : (Nat → F) → Nat → F)
    (lin : ∀ c d x, enc (fun i => c i - d i) x = enc c x - enc d x)
    (ker : ∀ c (T : List Nat), T.Nodup → T.length = t → (∀ x ∈ T, x < n ∧ enc c x = 0) → ∀ i < t, c i = 0) : OA t n q := by
  obtain ⟨idx, hidx⟩ := Classical.axiomOfChoice G.onto
  obtain ⟨M, nd, mem⟩ := exists_tuples q t
  let f (m : List Nat) x := idx (enc (fun i => e (m.getD i 0)) x)
  have lt m x : f m x < q := (hidx _).1
  refine ⟨M.map fun m => (List.range n).map (f m), forall_mem_map.2 fun m _ => ⟨by simp, forall_mem_map.2 fun x _ => lt m x⟩,
    fun T s len ndT hT ls hs => ?_⟩
  have proj m : T.map (((List.range n).map (f m)).getD · 0) = T.map (f m) := map_congr_left fun x hx => by simp [hT x hx]
  have inj m (hm : m ∈ M) m' (hm' : m' ∈ M) (h : T.map (f m) = T.map (f m')) : m = m' := by
    rw [mem] at hm hm'
    have z := ker (fun i => e (m.getD i 0) - e (m'.getD i 0)) T ndT len fun x hx => ⟨hT x hx, by
      have := congrArg e (map_inj_left.1 h x hx)
      simp only [f, (hidx _).2] at this
      rw [lin, this, AddCommGroup.sub_self]⟩
    refine ext_getElem (by omega) fun i a b => G.inj _ (hm.2 _ (getElem_mem a)) _ (hm'.2 _ (getElem_mem b)) ?_
    simpa [a, b, AddCommGroup.sub_eq_zero_iff] using z i (by omega)
  simp only [countP_map, Function.comp_def, proj]
  refine countP_one nd ?_ fun m hm m' hm' a b => inj m hm m' hm' ((_root_.of_decide_eq_true a).trans (_root_.of_decide_eq_true b).symm)
  simpa using pigeon_onto (fun m s => T.map (f m) = s) nd
    (fun m _ => ⟨_, (mem _).2 ⟨by simp [len], forall_mem_map.2 fun x _ => lt m x⟩, rfl⟩)
    (fun m hm m' hm' _ _ a b => inj m hm m' hm' (a.trans b.symm)) (Nat.le_refl _) s ((mem _).2 ⟨ls, hs⟩)

/-- `t` coefficients, the leading one first. -/
def horner (c : Nat → F) (x : F) : Nat → F
  | 0 => 0
  | t + 1 => horner c x t * x + c t

theorem Galois.roots (G : Galois q e) (T : List Nat) (nd : T.Nodup) (c : Nat → F)
    (h : ∀ x ∈ T, x < q ∧ horner c (e x) T.length = 0) : ∀ i < T.length, c i = 0 := by
  induction T generalizing c with
  | nil => simp
  | cons r T ih =>
    have div x t : horner c x (t + 1) - horner c (e r) (t + 1) = (x - e r) * horner (fun i => horner c (e r) (i + 1)) x t := by
      clear ih h nd; induction t <;> simp only [horner] at * <;> grind
    rw [forall_mem_cons, length_cons] at h; rw [nodup_cons] at nd
    have z := ih nd.2 (fun i => horner c (e r) (i + 1)) fun x hx => ⟨(h.2 x hx).1, by
      refine (G.domain (e x - e r) _ (by rw [← div, (h.2 x hx).2, h.1.2, AddCommGroup.sub_self])).resolve_left fun z => ?_
      exact nd.1 (G.inj _ (h.2 x hx).1 _ h.1.1 (AddCommGroup.sub_eq_zero_iff.1 z) ▸ hx)⟩
    have z : ∀ i ≤ T.length + 1, horner c (e r) i = 0
      | 0, _ => rfl
      | i + 1, _ => if k : i = T.length then k ▸ h.1.2 else z i (by omega)
    intro i hi
    have := z (i + 1) hi
    rwa [horner, z i (Nat.le_of_lt hi), Semiring.zero_mul, Semiring.add_comm, Semiring.add_zero] at this

theorem Galois.reedSolomon (G : Galois q e) {t n} (hn : n ≤ q + 1) : OA t n q := by
  refine G.oa (fun c x => if x = q then c 0 else horner c (e x) t) (fun c d x => ?_) fun c T nd len h => ?_
  · split
    · rfl
    · induction t <;> simp only [horner] <;> grind
  by_cases inf : q ∈ T
  · have c0 : c 0 = 0 := by simpa using (h q inf).2
    have shift x t : horner c x (t + 1) = horner (fun i => c (i + 1)) x t := by
      induction t with
      | zero => simp only [horner, c0, Semiring.zero_mul, Semiring.add_zero]
      | succ t ih => rw [horner, ih]; rfl
    have l : t = (T.erase q).length + 1 := by have := length_pos_of_mem inf; rw [length_erase_of_mem inf]; omega
    have z := G.roots _ (nd.erase q) (fun i => c (i + 1)) fun x hx => by
      rw [nd.mem_erase_iff] at hx
      have := h x hx.2; rw [if_neg hx.1, l, shift] at this
      exact ⟨by omega, this.2⟩
    exact fun | 0, _ => c0 | i + 1, _ => z i (by omega)
  · subst len
    exact G.roots T nd c fun x hx => by
      have ne : x ≠ q := fun k => inf (k ▸ hx)
      have := h x hx; rw [if_neg ne] at this; exact ⟨by omega, this.2⟩

def det (X Y Z : Nat → F) (a b c : Nat) : F :=
  (Y b * Z c - Z b * Y c) * X a + (Z b * X c - X b * Z c) * Y a + (X b * Y c - Y b * X c) * Z a

/-- `q + 2` points, no three on a line, the last three the unit vectors. -/
theorem Galois.hyperoval {m} (G : Galois (m + 1) e) (even : 2 ∣ m + 1) : ∃ X Y Z : Nat → F,
    (X m = 1 ∧ Y m = 0 ∧ Z m = 0 ∧ X (m + 1) = 0 ∧ Y (m + 1) = 1 ∧ Z (m + 1) = 0 ∧ X (m + 2) = 0 ∧ Y (m + 2) = 0 ∧ Z (m + 2) = 1) ∧
    ∀ a < m + 3, ∀ b < m + 3, ∀ c < m + 3, a ≠ b → a ≠ c → b ≠ c → det X Y Z a b c ≠ 0 := by
  let X i : F := if i ≤ m then 1 else 0
  let Y i : F := if i ≤ m then e i - e m else if i = m + 1 then 1 else 0
  let Z i : F := if i ≤ m then (e i - e m) * (e i - e m) else if i = m + 1 then 0 else 1
  have m1 : ¬ m + 1 ≤ m := by omega
  have m2 : ¬ m + 2 ≤ m := by omega
  refine ⟨X, Y, Z, by simp [X, Y, Z, m1, m2, AddCommGroup.sub_self, Semiring.mul_zero], ?_⟩
  have ne {a b} (lt : a < b) (le : b ≤ m) : e b - e a ≠ 0 := fun z => by
    have := G.inj b (by omega) a (by omega) (AddCommGroup.sub_eq_zero_iff.1 z); omega
  have mul {x y : F} (a : x ≠ 0) (b : y ≠ 0) : x * y ≠ 0 := fun z => (G.domain _ _ z).elim a b
  have two := G.even even
  have sorted a b c (ab : a < b) (bc : b < c) (hc : c < m + 3) : det X Y Z a b c ≠ 0 := by
    have ha : a ≤ m := by omega
    intro z
    obtain hc | ⟨hb, rfl⟩ | ⟨hb, rfl⟩ | ⟨rfl, rfl⟩ : c ≤ m ∨ b ≤ m ∧ c = m + 1 ∨ b ≤ m ∧ c = m + 2 ∨ b = m + 1 ∧ c = m + 2 := by omega
    · have hb : b ≤ m := by omega
      refine mul (mul (ne ab hb) (ne bc hc)) (ne (Nat.lt_trans ab bc) hc) (.trans ?_ z)
      simp only [det, X, Y, Z, ha, hb, hc, if_true]; clear ne mul z two; grind
    · refine mul (ne ab hb) (ne ab hb) (.trans ?_ z)
      simp only [det, X, Y, Z, ha, hb, m1, if_true, if_false]; clear ne mul z; grind
    · refine ne ab hb (.trans ?_ z)
      simp [det, X, Y, Z, ha, hb, m2]; clear ne mul z two; grind
    · refine G.one (.trans ?_ z)
      simp [det, X, Y, Z, ha, m1, m2]; clear ne mul z two; grind
  clear_value X Y Z; clear ne mul two
  intro a ha b hb c hc _ _ _ z
  obtain ⟨x, y⟩ | ⟨x, y⟩ | ⟨x, y⟩ | ⟨x, y⟩ | ⟨x, y⟩ | ⟨x, y⟩ :
    a < b ∧ b < c ∨ a < c ∧ c < b ∨ b < a ∧ a < c ∨ b < c ∧ c < a ∨ c < a ∧ a < b ∨ c < b ∧ b < a := by omega
  all_goals refine sorted _ _ _ x y ‹_› ?_; clear sorted; simp only [det] at z ⊢; grind

theorem Galois.three {m n} (G : Galois (m + 1) e) (even : 2 ∣ m + 1) (hn : n ≤ m + 3) : OA 3 n (m + 1) := by
  obtain ⟨X, Y, Z, -, h⟩ := G.hyperoval even
  refine G.oa (fun c x => c 0 * X x + c 1 * Y x + c 2 * Z x) (by clear h; grind) fun v T nd len z i hi => ?_
  match T, len with
  | [a, b, c], _ =>
    simp at nd z
    refine (G.domain _ _ ?_).resolve_left (h a (by omega) b (by omega) c (by omega) (by omega) (by omega) (by omega))
    obtain ⟨⟨-, _⟩, ⟨-, _⟩, -, _⟩ := z
    clear h nd; unfold det
    obtain rfl | rfl | rfl : i = 0 ∨ i = 1 ∨ i = 2 := by omega
    all_goals grind

def total (f : Nat → F) : Nat → F
  | 0 => 0
  | n + 1 => total f n + f n

theorem total_single {f : Nat → F} {i n} (h : ∀ j < n, j ≠ i → f j = 0) : total f n = if i < n then f i else 0 := by
  induction n with
  | zero => rfl
  | succ n ih => rw [total, ih fun j _ => h j (by omega)]; have := h n (by omega); clear h ih; grind

theorem Galois.dual {m n} (G : Galois (m + 1) e) (even : 2 ∣ m + 1) (hn : n ≤ m + 3) : OA m n (m + 1) := by
  obtain ⟨X, Y, Z, unit, h⟩ := G.hyperoval even
  let check (W c : Nat → F) := - total (fun j => c j * W j) m
  let enc (c : Nat → F) x := if x < m then c x else if x = m then check X c else if x = m + 1 then check Y c else check Z c
  refine G.oa enc (fun c d x => ?_) fun v T nd len z i hi => ?_
  · have k W : check W (fun i => c i - d i) = check W c - check W d := by
      simp only [check]; clear enc check h unit G even hn; induction m <;> simp only [total] <;> grind
    simp only [enc, k]; repeat' split
    all_goals rfl
  by_cases iT : i ∈ T
  · simpa [enc, hi] using (z i iT).2
  obtain ⟨b, c, bc, rest⟩ : ∃ b c, b ≠ c ∧ ∀ j, j = b ∨ j = c ↔ j < m + 3 ∧ j ∉ i :: T := by
    have l1 := length_bij id (nodup_filter (· ∈ i :: T) (nodup_range (n := m + 3))) (nodup_cons.2 ⟨iT, nd⟩)
      (by simp) (by simp) fun j hj => ⟨j, by
        have := fun k => (z j k).1
        clear z h unit; simp at hj ⊢; exact ⟨by grind, hj⟩, rfl⟩
    have l2 := length_eq_countP_add_countP (· ∈ i :: T) (l := List.range (m + 3))
    simp only [countP_eq_length_filter, l1, length_cons, len, length_range, decide_eq_true_eq] at l2
    have nd := nodup_filter (fun a => decide (¬ a ∈ i :: T)) (nodup_range (n := m + 3))
    have mem := @mem_filter _ (fun a => decide (¬ a ∈ i :: T)) (List.range (m + 3))
    clear l1; generalize filter _ (List.range _) = l at l2 nd mem
    match l, (by omega : l.length = 2) with
    | [b, c], _ => exact ⟨b, c, by simpa using nd, fun j => by simpa using @mem j⟩
  have hb := (rest b).1 (.inl rfl); have hc := (rest c).1 (.inr rfl)
  simp only [mem_cons, _root_.not_or] at hb hc rest
  refine (G.domain _ _ ?_).resolve_right (h i (by omega) b hb.1 c hc.1 (.symm hb.2.1) (.symm hc.2.1) bc)
  have s := total_single (f := fun j => enc v j * det X Y Z j b c) (i := i) (n := m + 3) fun j hj ne => by
    by_cases jT : j ∈ T
    · simp only [(z j jT).2, Semiring.zero_mul]
    · obtain rfl | rfl := (rest j).2 ⟨hj, ne, jT⟩ <;> simp only [det] <;> clear z rest h unit <;> grind
  have lin (x y w : F) k (le : k ≤ m) : total (fun j => enc v j * (x * X j + y * Y j + w * Z j)) k =
      x * total (fun j => v j * X j) k + y * total (fun j => v j * Y j) k + w * total (fun j => v j * Z j) k := by
    clear s z rest h unit hb hc
    induction k with
    | zero => simp only [total]; grind
    | succ k ih => simp only [total, ih (by omega)]; rw [show enc v k = v k from if_pos le]; clear ih; grind
  rw [if_pos (by omega), show enc v i = v i from if_pos hi] at s
  rw [← s]
  simp only [total, det, lin _ _ _ m (Nat.le_refl _)]
  simp [unit, enc, check, show ¬ m + 1 < m by omega, show ¬ m + 2 < m by omega]
  clear s z rest h unit hb hc lin; grind

theorem theorem_4_2 (t n q : Nat) : IsPrimePower q → 1 ≤ t → t ≤ n →
    (t ≤ q - 1 → n ≤ q + 1 → OA t n q) ∧
    (2 ∣ q → t = 3 ∨ t = q - 1 → n ≤ q + 2 → OA t n q) := by
  intro h _ _
  obtain ⟨F, _, e, G⟩ := galois h
  obtain ⟨m, rfl⟩ : ∃ m, q = m + 1 := ⟨q - 1, by have ⟨_, _, _⟩ := G.onto 0; omega⟩
  exact ⟨fun _ => G.reedSolomon, by rintro even (rfl | rfl); exact G.three even; exact G.dual even⟩

end OneFactor
