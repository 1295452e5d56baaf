import OneFactor.Ring
import OneFactor.Defs
/-! GF(q): split X^q - X in some ring, then pass to a quotient in which the roots are closed. -/
namespace OneFactor
open Lean.Grind
attribute [local instance] Semiring.natCast
variable {R S : Type} [CommRing R] [CommRing S]

/-- `(c :: f) / (X - r)`. -/
def quo : List R → R → List R
  | [], _ => []
  | c :: f, r => ev (c :: f) r :: quo f r

def der : List R → R → R
  | [], _ => 0
  | _ :: f, x => ev f x + x * der f x

theorem length_quo (f : List R) (r) : (quo f r).length = f.length := by induction f <;> simp [quo, *]

theorem ev_quo (f : List R) (c r x) : ev (c :: f) x = ev (c :: f) r + (x - r) * ev (quo f r) x := by
  induction f generalizing c with
  | nil => simp only [ev, quo]; grind
  | cons d f ih => have := ih d; clear ih; simp only [ev, quo] at *; grind

theorem der_quo (f : List R) (c r x) : der (c :: f) x = ev (quo f r) x + (x - r) * der (quo f r) x := by
  induction f generalizing c with
  | nil => simp only [ev, quo, der]; grind
  | cons d f ih => have := ih d; have := ev_quo f d r x; clear ih; simp only [ev, quo, der] at *; grind

theorem Hom.map_quo {φ : R → S} (h : Hom φ) (f r) : (quo f r).map φ = quo (f.map φ) (φ r) := by
  induction f <;> simp [quo, h.map_ev, *]

inductive Splits : List R → List R → Prop
  | nil : Splits [] []
  | cons {c f r rs} : ev (c :: f) r = 0 → Splits (quo f r) rs → Splits (c :: f) (r :: rs)

theorem Splits.map {φ : R → S} (h : Hom φ) {f rs} (s : Splits f rs) : Splits (f.map φ) (rs.map φ) := by
  induction s with
  | nil => exact .nil
  | cons z _ ih => exact .cons (by rw [← List.map_cons, ← h.map_ev, z, h.zero]) (h.map_quo .. ▸ ih)

theorem splitting (d : Nat) : ∀ (R : Type) [CommRing R] (f : List R), (1 : R) ≠ 0 → f.length = d →
    ∃ (S : Type) (_ : CommRing S) (φ : R → S) (rs : List S), Hom φ ∧ (1 : S) ≠ 0 ∧ rs.length = d ∧ Splits (f.map φ) rs := by
  induction d with
  | zero => intro R _ f nt l; obtain rfl := List.length_eq_zero_iff.1 l; exact ⟨R, _, id, [], ⟨fun _ _ => rfl, fun _ _ => rfl, rfl⟩, nt, rfl, .nil⟩
  | succ d ih =>
    rintro R _ (_ | ⟨c, f⟩) nt len
    · cases len
    obtain ⟨S, _, φ, r, h, nt, z⟩ := adjoin nt c f
    obtain ⟨U, _, ψ, rs, k, nt, len, s⟩ := ih S (quo (f.map φ) r) nt (by simpa [length_quo] using len)
    refine ⟨U, _, ψ ∘ φ, ψ r :: rs, k.comp h, nt, by simp [len], .cons ?_ (by simpa [k.map_quo] using s)⟩
    simpa [k.map_ev, k.zero] using congrArg ψ z

theorem Splits.root {f rs : List R} (s : Splits f rs) : ∀ x ∈ rs, ev f x = 0 := by
  induction s with
  | nil => simp
  | @cons c f r rs z _ ih =>
    exact List.forall_mem_cons.2 ⟨z, fun x hx => by rw [ev_quo f c r, z, ih x hx]; clear ih; grind⟩

theorem Splits.unit {f rs : List R} (s : Splits f rs) {x} (u : ∀ r ∈ rs, IsUnit (x - r)) : IsUnit (ev f x) := by
  induction s with
  | nil => exact ⟨1, Semiring.mul_one _⟩
  | @cons c f r rs z _ ih =>
    obtain ⟨⟨a, _⟩, v⟩ := List.forall_mem_cons.1 u
    obtain ⟨b, _⟩ := ih v
    exact ⟨a * b, by rw [ev_quo f c r, z]; clear ih u v; grind⟩

theorem Splits.apart {f rs : List R} (s : Splits f rs) (u : ∀ x ∈ rs, IsUnit (der f x)) :
    rs.Pairwise fun a b => IsUnit (b - a) := by
  induction s with
  | nil => exact .nil
  | @cons c f r rs z s ih =>
    have k x (hx : x ∈ rs) : IsUnit (x - r) ∧ IsUnit (der (quo f r) x) := by
      obtain ⟨b, e⟩ := u x (.tail _ hx)
      rw [der_quo f c r, s.root x hx] at e; clear ih u
      exact ⟨⟨der (quo f r) x * b, by grind⟩, (x - r) * b, by grind⟩
    exact .cons (fun x hx => (k x hx).1) (ih fun x hx => (k x hx).2)

theorem Splits.force {f rs : List R} (s : Splits f rs) (nt : (1 : R) ≠ 0) (X : List R) (z : ∀ x ∈ X, ev f x = 0) :
    ∃ (S : Type) (_ : CommRing S) (φ : R → S), Hom φ ∧ (1 : S) ≠ 0 ∧ ∀ x ∈ X, φ x ∈ rs.map φ := by
  induction X with
  | nil => exact ⟨R, _, id, ⟨fun _ _ => rfl, fun _ _ => rfl, rfl⟩, nt, by simp⟩
  | cons x X ih =>
    rw [List.forall_mem_cons] at z
    obtain ⟨S, _, φ, h, nt, m⟩ := ih z.2
    have ⟨r, hr, nu⟩ : ∃ r ∈ rs.map φ, ¬ IsUnit (φ x - r) := Classical.byContradiction fun no => by
      obtain ⟨b, e⟩ := (s.map h).unit (x := φ x) fun r hr => Classical.byContradiction fun nu => no ⟨r, hr, nu⟩
      rw [← h.map_ev, z.1, h.zero, Semiring.zero_mul] at e; exact nt e.symm
    obtain ⟨U, _, ψ, k, nt, e⟩ := kill nu
    have e : ψ (φ x) = ψ r := by rw [k.sub] at e; clear ih m z; grind
    refine ⟨U, _, ψ ∘ φ, k.comp h, nt, ?_⟩
    rw [← List.map_map]
    exact List.forall_mem_cons.2 ⟨List.mem_map.2 ⟨r, hr, e.symm⟩, fun y hy => List.mem_map_of_mem (m y hy)⟩

theorem choose_gt : ∀ {n k}, n < k → choose n k = 0
  | 0, _ + 1, _ => rfl
  | n + 1, k + 1, h => by rw [choose, choose_gt (by omega), choose_gt (by omega)]
theorem choose_zero (n) : choose n 0 = 1 := by cases n <;> rfl
theorem choose_self (n) : choose n n = 1 := by induction n <;> simp [choose, choose_gt, *]

theorem choose_absorb (n k) : (k + 1) * choose (n + 1) (k + 1) = (n + 1) * choose n k := by
  induction n generalizing k with
  | zero => cases k <;> simp [choose]
  | succ n ih =>
    cases k with
    | zero => have := ih 0; clear ih; rw [choose.eq_3 (n + 1)]; simp only [choose_zero, Nat.zero_add] at *; omega
    | succ k =>
      have a := ih k; have b := ih (k + 1); have c : choose (n + 1) (k + 1) = choose n k + choose n (k + 1) := rfl
      clear ih; rw [choose]; grind

def binom (x y : R) (n : Nat) : Nat → R
  | 0 => 0
  | m + 1 => binom x y n m + (choose n m : R) * x ^ m * y ^ (n - m)

theorem binom_succ (x y : R) (n m) : binom x y (n + 1) (m + 1) = x * binom x y n m + y * binom x y n (m + 1) := by
  induction m with
  | zero => simp only [binom, choose_zero, Nat.sub_zero, Semiring.pow_succ]; grind
  | succ m ih =>
    have : (choose n (m + 1) : R) * y ^ (n - m) = (choose n (m + 1) : R) * y ^ (n - (m + 1)) * y := by
      by_cases h : n < m + 1
      · simp only [choose_gt h, Semiring.natCast_zero, Semiring.zero_mul]
      · rw [show n - m = n - (m + 1) + 1 by omega, Semiring.pow_succ, Semiring.mul_assoc]
    rw [binom, ih]; clear ih
    simp only [binom, choose, Semiring.natCast_add, Nat.add_sub_add_right, Semiring.pow_succ]
    generalize y ^ (n - m) = a, y ^ (n - (m + 1)) = b, x ^ m = c, (choose n (m + 1) : R) = d, (choose n m : R) = e at *
    grind

theorem add_pow (x y : R) (n) : (x + y) ^ n = binom x y n (n + 1) := by
  induction n with
  | zero => simp only [binom, choose, Semiring.natCast_one]; grind
  | succ n ih =>
    rw [binom_succ, binom.eq_2 x y n (n + 1), choose_gt (Nat.lt_succ_self n), Semiring.pow_succ, ih]
    simp only [Semiring.natCast_zero, Semiring.zero_mul]; clear ih; grind

theorem frobenius {p : Nat} (two : 2 ≤ p) (prime : ∀ m, m ∣ p → m = 1 ∨ m = p) (char : (p : R) = 0) (k : Nat) (x y : R) :
    (x + y) ^ p ^ k = x ^ p ^ k + y ^ p ^ k := by
  have one (x y : R) : (x + y) ^ p = x ^ p + y ^ p := by
    obtain ⟨n, rfl⟩ : ∃ n, p = n + 1 := ⟨p - 1, by omega⟩
    have low m (le : m ≤ n) : binom x y (n + 1) (m + 1) = y ^ (n + 1) := by
      induction m with
      | zero => simp only [binom, choose, Semiring.natCast_one, Semiring.pow_zero, Semiring.one_mul, Nat.sub_zero, AddCommMonoid.zero_add]
      | succ m ih =>
        have co : Nat.Coprime (n + 1) (m + 1) := (prime _ (Nat.gcd_dvd_left ..)).resolve_right
          (by have := Nat.gcd_le_right (m := n + 1) (n := m + 1) (by omega); omega)
        obtain ⟨c, e⟩ := co.dvd_of_dvd_mul_left ⟨_, choose_absorb n m⟩
        rw [binom, ih (by omega), e]
        simp only [Semiring.natCast_mul, char, Semiring.zero_mul, Semiring.add_zero]
    rw [add_pow, binom, low n (Nat.le_refl _), Semiring.add_comm]
    simp only [choose_self, Semiring.natCast_one, Semiring.one_mul, Nat.sub_self, Semiring.pow_zero, Semiring.mul_one]
  have pow_mul (x : R) (a b : Nat) : x ^ (a * b) = (x ^ a) ^ b := by
    induction b <;> simp only [Nat.mul_zero, Semiring.pow_zero, Nat.mul_succ, Semiring.pow_add, Semiring.pow_one, *]
  induction k with
  | zero => simp only [Nat.pow_zero, Semiring.pow_one]
  | succ k ih => simp only [Nat.pow_succ, pow_mul, ih, one]

def fermat (R) [CommRing R] (m : Nat) : List R := 0 :: (0 - 1) :: .replicate m 0

theorem Hom.map_fermat {φ : R → S} (h : Hom φ) (m) : (fermat R m).map φ = fermat S m := by
  simp [fermat, h.zero, h.sub, h.one]

theorem Hom.map_nat {φ : R → S} (h : Hom φ) (m : Nat) : φ (m : R) = (m : S) := by
  induction m <;> simp only [Semiring.natCast_zero, Semiring.natCast_succ, h.zero, h.add, h.one, *]

theorem ev_fermat (m) (x : R) : ev (fermat R m) x = x ^ (m + 2) - x ∧ der (fermat R m) x = ((m + 2 : Nat) : R) * x ^ (m + 1) - 1 := by
  have : ev (.replicate m 0) x = x ^ m ∧ x * der (.replicate m 0) x = (m : R) * x ^ m := by
    induction m <;> simp only [List.replicate, ev, der, Semiring.pow_zero, Semiring.pow_succ, Semiring.natCast_succ, Semiring.natCast_zero] <;> grind
  simp only [fermat, ev, der, Semiring.natCast_succ, Semiring.pow_succ]; grind

theorem closed_roots {p k m : Nat} (two : 2 ≤ p) (prime : ∀ m, m ∣ p → m = 1 ∨ m = p) (hq : m + 2 = p ^ (k + 1)) :
    ∃ (S : Type) (_ : CommRing S) (K : List S), (1 : S) ≠ 0 ∧ (p : S) = 0 ∧ K.length = m + 2 ∧
      K.Pairwise (fun a b => IsUnit (b - a)) ∧ 0 ∈ K ∧ 1 ∈ K ∧ ∀ a ∈ K, ∀ b ∈ K, a + b ∈ K ∧ a * b ∈ K ∧ -a ∈ K := by
  obtain ⟨Z, _, ι, hι, nt, char⟩ := kill (a := (p : Int)) fun ⟨b, e⟩ => by
    have := Int.eq_one_of_mul_eq_one_right (by omega) e; omega
  have char : (p : Z) = 0 := (hι.map_nat p).symm.trans char
  obtain ⟨R, _, φ, rs, h, nt, len, s⟩ := splitting (m + 2) Z (fermat Z m) nt (by simp [fermat])
  have char : (p : R) = 0 := by rw [← h.map_nat, char, h.zero]
  rw [h.map_fermat] at s
  have root (x : R) : ev (fermat R m) x = 0 ↔ x ^ (m + 2) = x := by
    rw [(ev_fermat m x).1]; exact AddCommGroup.sub_eq_zero_iff
  have frob := frobenius two prime char (k + 1); rw [← hq] at frob
  have zero : (0 : R) ^ (m + 2) = 0 := by rw [Semiring.pow_succ, Semiring.mul_zero]
  obtain ⟨S, _, ψ, hψ, nt, cl⟩ := s.force nt (0 :: 1 :: rs.flatMap fun a => rs.flatMap fun b => [a + b, a * b, 0 - a]) (by
    simp only [List.forall_mem_cons, List.forall_mem_flatMap, root]
    refine ⟨zero, Semiring.one_pow _, fun a ha b hb => ?_⟩
    have ha := (root a).1 (s.root a ha); have hb := (root b).1 (s.root b hb)
    refine ⟨by rw [frob, ha, hb], by rw [CommSemiring.mul_pow, ha, hb], ?_, by simp⟩
    have := frob (0 - a) a
    rw [AddCommGroup.sub_add_cancel, zero, ha] at this
    exact (AddCommGroup.sub_eq_iff.2 this).symm)
  have char : (p : S) = 0 := by rw [← hψ.map_nat, char, hψ.zero]
  simp only [List.forall_mem_cons, List.forall_mem_flatMap, hψ.zero, hψ.one, hψ.add, hψ.mul, hψ.sub] at cl
  refine ⟨S, _, rs.map ψ, nt, char, by simp [len], (s.map hψ).apart fun x _ => ⟨-1, ?_⟩, cl.1, cl.2.1, ?_⟩
  · rw [hψ.map_fermat, (ev_fermat m x).2, hq, Nat.pow_succ, Semiring.natCast_mul, char, Semiring.mul_zero, Semiring.zero_mul]
    exact (by grind : ((0 : S) - 1) * -1 = 1)
  · simp only [List.forall_mem_map]
    intro a ha b hb
    have ⟨x, y, z, _⟩ := cl.2.2 a ha b hb
    exact ⟨x, y, (by grind : ∀ x : S, 0 - x = -x) _ ▸ z⟩

/-- `e` lists the `q` elements of a ring without zero divisors. -/
structure Galois (q : Nat) {F : Type} [CommRing F] (e : Nat → F) : Prop where
  domain : ∀ a b : F, a * b = 0 → a = 0 ∨ b = 0
  one : (1 : F) ≠ 0
  inj : ∀ i < q, ∀ j < q, e i = e j → i = j
  onto : ∀ a, ∃ i < q, e i = a
  even : 2 ∣ q → (1 + 1 : F) = 0

theorem galois {q} : IsPrimePower q → ∃ (F : Type) (_ : CommRing F) (e : Nat → F), Galois q e := by
  rintro ⟨p, _ | k, two, prime, hk, hq⟩
  · omega
  have : 2 ≤ q := hq ▸ Nat.le_trans two (Nat.le_self_pow (by omega) p)
  obtain ⟨S, _, K, nt, char, len, apart, z, o, cl⟩ := closed_roots (m := q - 2) (k := k) two prime (by omega)
  have len : K.length = q := by omega
  rw [List.pairwise_iff_getElem] at apart
  have apart i j (hi : i < K.length) (hj : j < K.length) (ne : i ≠ j) : IsUnit (K[i] - K[j]) := by
    by_cases lt : j < i
    · exact apart j i hj hi lt
    · obtain ⟨b, e⟩ := apart i j hi hj (by omega)
      exact ⟨-b, ((by grind : ∀ x y : S, (x - y) * -b = (y - x) * b) _ _).trans e⟩
  have laws : RingLaws (α := {x // x ∈ K}) (fun a b => ⟨_, (cl _ a.2 _ b.2).1⟩) (fun a b => ⟨_, (cl _ a.2 _ b.2).2.1⟩)
      (fun a => ⟨_, (cl _ a.2 _ z).2.2⟩) ⟨0, z⟩ ⟨1, o⟩ := by
    constructor <;> intros <;> apply Subtype.ext <;> dsimp only <;> grind
  letI := laws.ring
  refine ⟨{x // x ∈ K}, laws.ring, fun i => if h : i < K.length then ⟨K[i], List.getElem_mem h⟩ else ⟨0, z⟩, ?_, ?_, ?_, ?_, ?_⟩
  · intro ⟨a, ha⟩ ⟨b, hb⟩ e
    have e : a * b = 0 := congrArg Subtype.val e
    obtain ⟨i, hi, ei⟩ := List.getElem_of_mem ha
    obtain ⟨j, hj, ej⟩ := List.getElem_of_mem z
    by_cases ij : i = j
    · subst ij; exact .inl (Subtype.ext (ei.symm.trans ej))
    · obtain ⟨c, u⟩ := apart i j hi hj ij
      rw [ei, ej] at u
      exact .inr (Subtype.ext ((by grind : ∀ a b c : S, a * b = 0 → (a - 0) * c = 1 → b = 0) a b c e u))
  · exact fun e => nt (congrArg Subtype.val e)
  · intro i hi j hj e
    simp only [len, hi, hj, dite_true, Subtype.mk.injEq] at e
    refine Classical.byContradiction fun ne => ?_
    obtain ⟨c, u⟩ := apart i j (by omega) (by omega) ne
    rw [e, AddCommGroup.sub_self, Semiring.zero_mul] at u; exact nt u.symm
  · intro ⟨a, ha⟩
    obtain ⟨i, hi, ei⟩ := List.getElem_of_mem ha
    exact ⟨i, by omega, by simp [hi, ei]⟩
  · intro d
    have : 2 ∣ p := by
      rw [hq, Nat.dvd_iff_mod_eq_zero, Nat.pow_mod] at d
      rcases Nat.mod_two_eq_zero_or_one p with h | h
      · omega
      · simp [h] at d
    obtain rfl : 2 = p := (prime 2 this).resolve_left (by omega)
    rw [Semiring.natCast_succ, Semiring.natCast_one] at char
    exact Subtype.ext char

end OneFactor
