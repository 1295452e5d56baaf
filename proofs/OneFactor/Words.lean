import OneFactor.Defs
import OneFactor.Count
/-! Words of weight two, and codes of distance three. -/
namespace OneFactor
open List

def sym (u : Word) (i : Nat) : Nat := u.getD i 0

theorem eq_map_sym {u : Word} {n} (h : u.length = n) : u = (range n).map (sym u) :=
  ext_getElem (by simp [h]) (by intro i h _; simp [sym, h])

theorem sym_lt {u : Word} {i} (h : sym u i ≠ 0) : i < u.length := by grind [sym]

theorem getElem?_succ {u : Word} {i a} : u[i]? = some (a + 1) ↔ sym u i = a + 1 := by
  unfold sym; cases h : u[i]? <;> simp [h]

theorem IsWord.sym_le {n g w u} (h : IsWord n g w u) (i) : sym u i ≤ g := by
  have := h.2.1; unfold sym
  cases e : u[i]? <;> simp [e]; exact this _ (mem_of_getElem? e)

theorem IsWord.count {n g w u} (h : IsWord n g w u) : (range n).countP (sym u · ≠ 0) = w := by
  have := h.2.2; rwa [eq_map_sym h.1, weight, countP_map] at this

def word (n x a y b : Nat) : Word := (range n).map fun i => if i = x then a + 1 else if i = y then b + 1 else 0

theorem sym_word {n x a y b} (hx : x < n) (hy : y < n) (i) :
    sym (word n x a y b) i = if i = x then a + 1 else if i = y then b + 1 else 0 := by
  by_cases h : i < n <;> simp [sym, word, h]; grind

theorem isWord_iff {n g u} : IsWord n g 2 u ↔ ∃ x a y b, x < y ∧ y < n ∧ a < g ∧ b < g ∧ u = word n x a y b := by
  constructor
  · intro h
    have c := h.count
    rw [countP_eq_length_filter] at c
    have s := pairwise_lt_range (n := n) |>.filter (sym u · ≠ 0)
    have m := @mem_filter _ (sym u · ≠ 0) (range n)
    generalize filter _ (range n) = l at c s m
    match l, c with
    | [x, y], _ =>
      simp at s m
      have := h.sym_le x; have := h.sym_le y; have := @m x; have := @m y
      refine ⟨x, sym u x - 1, y, sym u y - 1, s, by grind, by grind, by grind, ?_⟩
      exact (eq_map_sym h.1).trans (map_congr_left (by grind))
  · rintro ⟨x, a, y, b, _, _, _, _, rfl⟩
    refine ⟨by simp [word], by simp [word]; grind, ?_⟩
    rw [weight, word, countP_map, countP_eq_length_filter]
    exact length_bij id (m := [x, y]) (nodup_filter _ nodup_range) (by grind) (by simp; grind)
      (by simp) (by simp; grind)

/-- No common vertex, and not parallel. -/
def Far (u v : Word) : Prop :=
  (∀ i, sym u i ≠ 0 → sym u i ≠ sym v i) ∧
    ∀ i j, sym u i ≠ 0 → sym v i ≠ 0 → sym u j ≠ 0 → sym v j ≠ 0 → i = j

theorem far_iff {n g u v} (hu : IsWord n g 2 u) (hv : IsWord n g 2 v) : 3 ≤ distance u v ↔ Far u v := by
  have d : distance u v = (range n).countP fun i => sym u i ≠ sym v i := by
    conv => lhs; rw [eq_map_sym hu.1, eq_map_sym hv.1, distance, zip_map', countP_map]
    rfl
  have key (l : List Nat) : (l.countP fun i => sym u i ≠ sym v i) +
      (l.filter fun i => sym u i ≠ 0 ∧ sym v i ≠ 0).length + (l.countP fun i => sym u i ≠ 0 ∧ sym u i = sym v i) =
      l.countP (sym u · ≠ 0) + l.countP (sym v · ≠ 0) := by
    induction l <;> grind
  have key := key (range n)
  rw [hu.count, hv.count, ← d] at key
  have lt := @sym_lt u; rw [hu.1] at lt
  have m := @mem_filter _ (fun i => sym u i ≠ 0 ∧ sym v i ≠ 0) (range n)
  have nd := nodup_filter (fun i => sym u i ≠ 0 ∧ sym v i ≠ 0) (nodup_range (n := n))
  have z := @countP_eq_zero _ (range n) (fun i => sym u i ≠ 0 ∧ sym u i = sym v i)
  generalize filter _ (range n) = l at key m nd
  clear d
  generalize countP _ (range n) = k at key z
  simp at m z
  unfold Far
  match l with
  | [] => simp at key m; grind
  | [i] => simp at key m; grind
  | i :: j :: l => have := (@m i).1 (by simp); have := (@m j).1 (by simp); simp at key nd; clear m z; grind

theorem pairwise_iff {α : Type} {R : α → α → Prop} {l : List α} (nd : l.Nodup) (s : ∀ a b, R a b → R b a) :
    l.Pairwise R ↔ ∀ a ∈ l, ∀ b ∈ l, a ≠ b → R a b := by
  induction l with
  | nil => simp
  | cons a l ih => simp only [pairwise_cons, nodup_cons] at *; rw [ih nd.2]; grind

theorem isCode_iff {n g C} : IsCode n g 3 2 C ↔
    C.Nodup ∧ (∀ u ∈ C, IsWord n g 2 u) ∧ ∀ u ∈ C, ∀ v ∈ C, u ≠ v → Far u v := by
  refine and_congr_right fun nd => and_congr_right fun w => ?_
  rw [← pairwise_iff nd (by grind [Far])]
  exact Pairwise.iff_of_mem fun a b => far_iff (w _ a) (w _ b)

/-- The number of edges at part `x`. -/
def deg (C : List Word) (x : Nat) : Nat := C.countP (sym · x ≠ 0)

variable {n g : Nat} {C : List Word}

theorem handshake (h : IsCode n g 3 2 C) : ((range n).map (deg C)).sum = C.length * 2 :=
  (double_count _ _ _).trans (sum_const fun u hu => (h.2.1 u hu).count)

theorem deg_le_parts (h : IsCode n g 3 2 C) {x} (hx : x < n) : deg C x ≤ n - 1 := by
  obtain ⟨nd, w, far⟩ := isCode_iff.1 h
  have := pigeon (fun u y => y ≠ x ∧ sym u y ≠ 0) (m := (range n).erase x) (nodup_filter (sym · x ≠ 0) nd)
    (fun u hu => by
      obtain ⟨i, a, j, b, _, _, _, _, rfl⟩ := isWord_iff.1 (w u (mem_filter.1 hu).1)
      simp only [nodup_range.mem_erase_iff, mem_range, sym_word (show i < n by omega) ‹j < n›]
      exact ⟨if i = x then j else i, by clear w far hu; grind⟩)
    (by grind [Far])
  simpa [deg, countP_eq_length_filter, hx] using this

theorem deg_eq_sum (h : IsCode n g 3 2 C) (x) :
    ((range g).map fun a => C.countP (fun u => u[x]? = some (a + 1))).sum = deg C x := by
  rw [double_count]
  have w := fun u hu => (h.2.1 u hu).sym_le x
  clear h
  have one (s k : Nat) : (range k).countP (fun a => s = a + 1) = if s ≠ 0 ∧ s ≤ k then 1 else 0 := by
    induction k <;> simp [range_succ, *] <;> grind
  simp only [getElem?_succ, one, deg]; clear one
  induction C <;> grind

theorem vertex_le (h : IsCode n g 3 2 C) (x a : Nat) : C.countP (fun u => u[x]? = some (a + 1)) ≤ 1 := by
  obtain ⟨nd, -, far⟩ := isCode_iff.1 h
  simp only [countP_eq_length_filter, getElem?_succ]
  exact pigeon (fun _ _ => True) (m := [()]) (nodup_filter _ nd) (by simp) (by grind [Far])

theorem deg_le (h : IsCode n g 3 2 C) (x) : deg C x ≤ g := by
  simpa [deg_eq_sum h] using sum_le (l := range g) fun a _ => vertex_le h x a

theorem oneFactor_iff (h : IsCode n g 3 2 C) : IsOneFactor n g C ↔ ∀ x < n, deg C x = g := by
  refine forall_congr' fun x => forall_congr' fun _ => ⟨fun o => ?_, fun e a ha => ?_⟩
  · simpa [deg_eq_sum h] using sum_const (l := range g) fun a ha => o a (mem_range.1 ha)
  · exact sum_tight (l := range g) (fun a _ => vertex_le h x a) (by simp [deg_eq_sum h, e]) a (mem_range.2 ha)

theorem necessity (hn : 2 ≤ n) (hg : 1 ≤ g) : OF n g → g < n ∧ 2 ∣ g * n := by
  rintro ⟨P, ⟨-, all⟩, h⟩
  obtain ⟨C, hC, -⟩ := mem_flatten.1 ((all _).2 (isWord_iff.2 ⟨0, 0, 1, 0, by omega, hn, hg, hg, rfl⟩))
  obtain ⟨one, code⟩ := h C hC
  rw [oneFactor_iff code] at one
  have := deg_le_parts code (x := 0) (by omega)
  have := one 0 (by omega)
  have := handshake code
  rw [sum_const (k := g) (by simpa using one), length_range, Nat.mul_comm] at this
  omega

end OneFactor
