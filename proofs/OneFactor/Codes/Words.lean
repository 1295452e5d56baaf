import OneFactor.Counting.Choose
import OneFactor.Counting.Pigeonhole
import OneFactor.Counting.Products
import OneFactor.Counting.Sums

/-!
# Words of constant weight

Entries, Hamming distance, the number of words, and what holds of codes of any weight and distance.
Positions count from 0 throughout the library.
-/

namespace OneFactor

open List

variable {n g d w m i a b : Nat} {u v : Word} {C : List Word}

/-! ## Entries -/

/-- The symbol at position `i`, which is 0 beyond the end. -/
def entry (u : Word) (i : Nat) : Nat := u.getD i 0

theorem eq_map_entry (h : u.length = n) : u = (range n).map (entry u) :=
  ext_getElem (by simp [h]) fun i hi _ => by simp [entry, hi]

theorem lt_length_of_entry_ne_zero (h : entry u i ≠ 0) : i < u.length := by
  grind [entry]

theorem getElem?_eq_succ_iff : u[i]? = some (a + 1) ↔ entry u i = a + 1 := by
  cases h : u[i]? <;> simp [entry, h]

theorem IsWord.entry_le (h : IsWord n g w u) (i : Nat) : entry u i ≤ g := by
  cases hi : u[i]? with
  | none => simp [entry, hi]
  | some a => simpa [entry, hi] using h.2.1 a (mem_of_getElem? hi)

theorem IsWord.countP_entry (h : IsWord n g w u) : (range n).countP (entry u · ≠ 0) = w := by
  have hweight := h.2.2
  rwa [eq_map_entry h.1, weight, countP_map] at hweight

/-! ## Distance -/

@[simp]
theorem distance_nil : distance [] v = 0 := rfl

@[simp]
theorem distance_cons : distance (a :: u) (b :: v) = distance u v + if a = b then 0 else 1 := by
  simp [distance, countP_cons]

theorem distance_self (u : Word) : distance u u = 0 := by
  induction u <;> simp [*]

theorem distance_comm : ∀ u v : Word, distance u v = distance v u
  | [], [] | [], _ :: _ | _ :: _, [] => rfl
  | a :: u, b :: v => by simp only [distance_cons, distance_comm u v, eq_comm (a := a)]

theorem eq_of_distance_eq_zero (hlen : u.length = v.length) (h : distance u v = 0) : u = v := by
  induction u generalizing v <;> cases v <;> simp at hlen h ⊢
  grind

theorem distance_eq_countP (hu : u.length = n) (hv : v.length = n) :
    distance u v = (range n).countP fun i => entry u i ≠ entry v i := by
  conv => lhs; rw [eq_map_entry hu, eq_map_entry hv, distance, zip_map', countP_map]
  rfl

/-- Two words of weight `w` are at distance `2w`, less one for each position where both are nonzero,
and one more if they agree there. -/
theorem IsWord.distance_add (hu : IsWord n g w u) (hv : IsWord n g w v) :
    distance u v + (range n).countP (fun i => entry u i ≠ 0 ∧ entry v i ≠ 0) +
      (range n).countP (fun i => entry u i ≠ 0 ∧ entry u i = entry v i) = 2 * w := by
  rw [distance_eq_countP hu.1 hv.1, Nat.two_mul]
  conv => rhs; congr; rw [← hu.countP_entry]; rfl; rw [← hv.countP_entry]
  induction range n with
  | nil => rfl
  | cons i l ih =>
    simp only [countP_cons, decide_eq_true_eq]
    generalize countP _ l = k₁, countP _ l = k₂, countP _ l = k₃, countP _ l = k₄,
      countP _ l = k₅ at ih
    grind

/-! ## The number of words -/

theorem not_isWord_nil : ¬ IsWord (n + 1) g w [] := by
  simp [IsWord]

theorem isWord_cons : IsWord (n + 1) g w (a :: u) ↔
    a = 0 ∧ IsWord n g w u ∨ 0 < a ∧ a ≤ g ∧ 0 < w ∧ IsWord n g (w - 1) u := by
  cases a <;> simp [IsWord, weight] <;> grind

/-- All words of length `n` and weight `w`. -/
def words (g : Nat) : (n w : Nat) → List Word
  | 0, 0 => [[]]
  | 0, _ + 1 => []
  | n + 1, 0 => conses [0] (words g n 0)
  | n + 1, w + 1 => conses [0] (words g n (w + 1)) ++ conses (range' 1 g) (words g n w)

theorem mem_words : u ∈ words g n w ↔ IsWord n g w u := by
  induction n generalizing w u with
  | zero => cases w <;> cases u <;> simp [words, IsWord, weight]
  | succ n ih =>
    cases w <;> cases u <;> simp [words, not_isWord_nil, isWord_cons, ih, mem_range'_1]
    clear ih
    grind

theorem nodup_words : ∀ {n w}, (words g n w).Nodup
  | 0, 0 | 0, _ + 1 => by simp [words]
  | _ + 1, 0 => nodup_conses (by simp) nodup_words
  | _ + 1, _ + 1 => by
    refine nodup_append.2
      ⟨nodup_conses (by simp) nodup_words, nodup_conses nodup_range' nodup_words, ?_⟩
    rintro (_ | ⟨a, u⟩) hzero _ hpos rfl <;> simp [mem_range'_1] at hzero hpos
    omega

theorem length_words : ∀ {n w}, (words g n w).length = choose n w * g ^ w
  | 0, 0 | 0, _ + 1 => by simp [words, choose]
  | n + 1, 0 => by simp [words, length_words (n := n), choose_zero_right]
  | n + 1, w + 1 => by
    simp [words, length_words (n := n), choose_succ_succ, Nat.pow_succ, Nat.add_mul]
    ac_rfl

/-- The sizes of classes that partition the words add up to the number of words. -/
theorem sum_length_eq_of_partition {P : List (List Word)} (hP : P.flatten.Nodup)
    (hmem : ∀ u, u ∈ P.flatten ↔ IsWord n g w u) : (P.map length).sum = choose n w * g ^ w := by
  rw [← length_flatten, ← length_words]
  exact ((perm_ext_iff_of_nodup hP nodup_words).2 fun u => (hmem u).trans mem_words.symm).length_eq

/-! ## Codes -/

/-- The number of codewords that are nonzero at `x`. For weight 2, the edges at part `x`. -/
def degree (C : List Word) (x : Nat) : Nat := C.countP (entry · x ≠ 0)

/-- The handshake lemma. -/
theorem IsCode.sum_degree (h : IsCode n g d w C) : ((range n).map (degree C)).sum = C.length * w :=
  (sum_countP_comm _ _ _).trans (sum_map_eq fun u hu => (h.2.1 u hu).countP_entry)

theorem IsCode.length_mul_le {k : Nat} (h : IsCode n g d w C) (hk : ∀ x < n, degree C x ≤ k) :
    C.length * w ≤ n * k := by
  simpa [h.sum_degree] using sum_map_le (l := range n) fun x hx => hk x (mem_range.1 hx)

theorem IsCode.length_mul_eq {k : Nat} (h : IsCode n g d w C) (hk : ∀ x < n, degree C x = k) :
    C.length * w = n * k := by
  simpa [h.sum_degree] using sum_map_eq (l := range n) fun x hx => hk x (mem_range.1 hx)

theorem IsOptimal.length_eq (h : IsOptimal n g d w C) : MaxSize n g d w m → C.length = m :=
  fun ⟨D, hD, hlen⟩ => hlen ▸ Nat.le_antisymm (hD.2 C h.1) (h.2 D hD.1)

end OneFactor
