import OneFactor.Defs
import OneFactor.Count
import OneFactor.Tables
/-! Orthogonal Latin squares. Only covering is proved; `n * n` rows then cover exactly once. -/
namespace OneFactor
open List
set_option synthInstance.maxSize 2000

def Cover (n : Nat) : Prop := ∃ rows : List (Nat → Nat), rows.length = n * n ∧
  ∀ i < 4, ∀ j < 4, i ≠ j → ∀ a < n, ∀ b < n, ∃ r ∈ rows, r i = a ∧ r j = b

theorem of_table {n} (T : List (List Nat)) (h : T.length = n * n ∧ ∀ i < 4, ∀ j < i, ∀ a < n,
    let l := (T.filter (·.getD i 0 == a)).map (·.getD j 0); ∀ b < n, b ∈ l) : Cover n := by
  refine ⟨T.map fun r i => r.getD i 0, by simp [h.1], fun i hi j hj ne a ha b hb => ?_⟩
  by_cases lt : j < i
  · obtain ⟨r, m, e⟩ := mem_map.1 (h.2 i hi j lt a ha b hb)
    exact ⟨_, mem_map_of_mem (mem_filter.1 m).1, eq_of_beq (mem_filter.1 m).2, e⟩
  · obtain ⟨r, m, e⟩ := mem_map.1 (h.2 j hj i (by omega) b hb a ha)
    exact ⟨_, mem_map_of_mem (mem_filter.1 m).1, e, eq_of_beq (mem_filter.1 m).2⟩

theorem Cover.mul {m n} : Cover m → Cover n → Cover (m * n) := by
  rintro ⟨A, la, hA⟩ ⟨B, lb, hB⟩
  refine ⟨(prod A B).map fun p i => m * p.2 i + p.1 i, by simp [la, lb]; ac_rfl, fun i hi j hj ne a ha b hb => ?_⟩
  have : 0 < m := Nat.pos_of_ne_zero (by rintro rfl; omega)
  obtain ⟨r, _, r1, r2⟩ := hA i hi j hj ne _ (Nat.mod_lt a this) _ (Nat.mod_lt b this)
  obtain ⟨s, _, s1, s2⟩ := hB i hi j hj ne _ (Nat.div_lt_of_lt_mul ha) _ (Nat.div_lt_of_lt_mul hb)
  exact ⟨_, mem_map_of_mem (a := (r, s)) (by simp [*]), by simp [r1, r2, s1, s2, Nat.div_add_mod]⟩

theorem solve_add {t p : Nat} (x : Nat) (hp : p < t) : ∃ d < t, (d + x) % t = p := by
  have := Nat.mod_lt x (show 0 < t by omega); have := Nat.div_add_mod x t
  refine ⟨(p + t - x % t) % t, Nat.mod_lt _ (by omega), ?_⟩
  rw [Nat.mod_add_mod, show p + t - x % t + x = p + t + t * (x / t) by omega]; simp [Nat.mod_eq_of_lt hp]

theorem solve_two {t i j p q : Nat} (ne : i ≠ j) (hi : i < 4) (hj : j < 4) (two : t % 2 = 1) (three : t % 3 ≠ 0 ∨ i < 3 ∧ j < 3)
    (hp : p < t) (hq : q < t) : ∃ c < t, ∃ d < t, (d + i * c) % t = p ∧ (d + j * c) % t = q := by
  have main {i e p q : Nat} (he : e = 1 ∨ e = 2 ∨ e = 3 ∧ t % 3 ≠ 0) (hp : p < t) (hq : q < t) :
      ∃ c < t, ∃ d < t, (d + i * c) % t = p ∧ (d + (i + e) * c) % t = q := by
    obtain ⟨x, _, hx⟩ := solve_add p hq
    obtain ⟨c, _, k, hc⟩ : ∃ c < t, ∃ k, e * c = x + t * k := by
      have : ∃ c < t, e * c = x + t * 0 ∨ e * c = x + t * 1 ∨ e * c = x + t * 2 := by
        rcases he with rfl | rfl | ⟨rfl, _⟩
        · exact ⟨x, by omega⟩
        · exact if _ : x % 2 = 0 then ⟨x / 2, by omega⟩ else ⟨(x + t) / 2, by omega⟩
        · exact if _ : x % 3 = 0 then ⟨x / 3, by omega⟩ else if _ : (x + t) % 3 = 0 then ⟨(x + t) / 3, by omega⟩
            else ⟨(x + 2 * t) / 3, by omega, .inr (.inr (by
              have : x % 3 = 1 ∨ x % 3 = 2 := by omega
              have : t % 3 = 1 ∨ t % 3 = 2 := by omega
              grind))⟩
      obtain ⟨c, h, e | e | e⟩ := this <;> exact ⟨c, h, _, e⟩
    obtain ⟨d, _, hd⟩ := solve_add (i * c) hp
    refine ⟨c, ‹_›, d, ‹_›, hd, ?_⟩
    rw [Nat.add_mul, ← Nat.add_assoc, ← Nat.mod_add_mod, hd, hc, ← Nat.add_assoc, Nat.add_mul_mod_self_left, Nat.add_comm, hx]
  by_cases lt : i < j
  · obtain ⟨e, rfl⟩ := Nat.exists_eq_add_of_le (Nat.le_of_lt lt); exact main (by omega) hp hq
  · obtain ⟨e, rfl⟩ := Nat.exists_eq_add_of_le (Nat.le_of_not_lt lt)
    simp only [and_comm (b := _ = q)]; exact main (by omega) hq hp

theorem cover_odd {t} (odd : t % 2 = 1) : Cover t := by
  refine ⟨(grid t t).map fun p i => if i = 3 then p.1 else (p.2 + i * p.1) % t, by simp, fun i hi j hj ne a ha b hb => ?_⟩
  suffices ∃ c < t, ∃ d < t, (if i = 3 then c else (d + i * c) % t) = a ∧ (if j = 3 then c else (d + j * c) % t) = b from
    let ⟨c, hc, d, hd, e⟩ := this; ⟨_, mem_map_of_mem (a := (c, d)) (mem_grid.2 ⟨hc, hd⟩), e⟩
  by_cases i3 : i = 3 <;> by_cases j3 : j = 3 <;> simp only [i3, j3, if_true, if_false]
  · omega
  · exact ⟨a, ha, by simpa using solve_add _ hb⟩
  · exact ⟨b, hb, by simpa using solve_add _ ha⟩
  · exact solve_two ne hi hj odd (by omega) ha hb

theorem wilson {t u} (two : t % 2 = 1) (three : t % 3 ≠ 0) (le : u ≤ t) : Cover u → Cover (3 * t + u) := by
  rintro ⟨U, lu, hU⟩
  have t3 : ∀ i < 4, ∀ j < 4, i ≠ j → ∀ a < 3, ∀ b < 3, ∃ r ∈ table3, r.getD i 0 = a ∧ r.getD j 0 = b := by decide +kernel
  have t4 : ∀ i < 4, ∀ j < 4, i ≠ j → ∀ a < 3, ∀ b < 4, ∃ r ∈ table4, r.getD i 0 = a ∧ r.getD j 0 = b := by decide +kernel
  let row (c d : Nat) (r : List Nat) (i : Nat) := if r.getD i 0 = 3 then 3 * t + c else 3 * ((d + i * c) % t) + r.getD i 0
  let rows := (prod (grid u t) table4).map (fun p => row p.1.1 p.1.2 p.2) ++
    (prod (grid (t - u) t) table3).map (fun p => row (u + p.1.1) p.1.2 p.2) ++ U.map fun r i => 3 * t + r i
  have big {c d r} (hc : c < u) (hd : d < t) (hr : r ∈ table4) : row c d r ∈ rows :=
    mem_append_left _ (mem_append_left _ (mem_map.2 ⟨((c, d), r), by simp [hc, hd, hr], rfl⟩))
  have small {c d r} (hu : ¬ c < u) (hc : c < t) (hd : d < t) (hr : r ∈ table3) : row c d r ∈ rows :=
    mem_append_left _ (mem_append_right _ (mem_map.2 ⟨((c - u, d), r), by simp [hd, hr]; omega,
      by dsimp only; rw [show u + (c - u) = c by omega]⟩))
  have val {c d r i a} (e : (d + i * c) % t = a / 3) (f : r.getD i 0 = a % 3) : row c d r i = a := by
    simp only [row, e, f]; split <;> omega
  have main i (hi : i < 4) j (hj : j < 4) (ne : i ≠ j) a (ha : a < 3 * t) b (hb : b < 3 * t + u) : ∃ r ∈ rows, r i = a ∧ r j = b := by
    by_cases b < 3 * t
    · obtain ⟨c, hc, d, hd, e, f⟩ := solve_two ne hi hj two (.inl three) (p := a / 3) (q := b / 3) (by omega) (by omega)
      by_cases cu : c < u
      · obtain ⟨r, hr, x, y⟩ := t4 i hi j hj ne (a % 3) (by omega) (b % 3) (by omega)
        exact ⟨_, big cu hd hr, val e x, val f y⟩
      · obtain ⟨r, hr, x, y⟩ := t3 i hi j hj ne (a % 3) (by omega) (b % 3) (by omega)
        exact ⟨_, small cu hc hd hr, val e x, val f y⟩
    · obtain ⟨d, hd, e⟩ := solve_add (t := t) (p := a / 3) (i * (b - 3 * t)) (by omega)
      obtain ⟨r, hr, x, y⟩ := t4 i hi j hj ne (a % 3) (by omega) 3 (by omega)
      exact ⟨_, big (c := b - 3 * t) (by omega) hd hr, val e x, by simp only [row, y, if_true]; omega⟩
  refine ⟨rows, ?_, fun i hi j hj ne a ha b hb => ?_⟩
  · simp only [rows, length_append, length_map, length_prod, length_grid, lu, show table3.length = 9 from rfl,
      show table4.length = 15 from rfl]
    obtain ⟨v, e⟩ := Nat.exists_eq_add_of_le le
    rw [e, Nat.add_sub_cancel_left]
    exact (by clear main val small big t3 t4 hU; grind : ∀ u v : Nat, u * (u + v) * 15 + v * (u + v) * 9 + u * u = (3 * (u + v) + u) * (3 * (u + v) + u)) u v
  by_cases x : a < 3 * t
  · exact main i hi j hj ne a x b hb
  by_cases y : b < 3 * t
  · exact let ⟨r, m, e, f⟩ := main j hj i hi ne.symm b y a ha; ⟨r, m, f, e⟩
  obtain ⟨r, m, e, f⟩ := hU i hi j hj ne (a - 3 * t) (by omega) (b - 3 * t) (by omega)
  exact ⟨_, mem_append_right _ (mem_map_of_mem m), by omega, by omega⟩

theorem cover {n} (h : 1 ≤ n) (two : n ≠ 2) (six : n ≠ 6) : Cover n := by
  have c3 : Cover 3 := cover_odd rfl
  have c4 : Cover 4 := wilson (t := 1) (u := 1) rfl (by decide) (by decide) (cover_odd rfl)
  have c8 : Cover 8 := of_table table8 (by decide +kernel)
  have c10 : Cover 10 := of_table table10 (by decide +kernel)
  have c14 : Cover 14 := of_table table14 (by decide +kernel)
  by_cases odd : n % 2 = 1
  · exact cover_odd odd
  by_cases e : n = 8 ∨ n = 10 ∨ n = 14 ∨ n = 12 ∨ n = 30 ∨ n = 32
  · rcases e with rfl | rfl | rfl | rfl | rfl | rfl
    exact c8; exact c10; exact c14; exact c3.mul c4; exact c3.mul c10; exact c4.mul c8
  obtain ⟨t, a, b, c, d⟩ : ∃ t, t % 2 = 1 ∧ t % 3 ≠ 0 ∧ 3 * t ≤ n ∧ n ≤ 4 * t := by
    by_cases lt : n < 72
    · exact ((by decide +kernel : ∀ n < 72, 1 ≤ n → n ≠ 2 → n ≠ 6 → ¬ n % 2 = 1 →
        ¬ (n = 8 ∨ n = 10 ∨ n = 14 ∨ n = 12 ∨ n = 30 ∨ n = 32) → ∃ t < 24, t % 2 = 1 ∧ t % 3 ≠ 0 ∧ 3 * t ≤ n ∧ n ≤ 4 * t)
        n lt h two six odd e).imp fun _ => (·.2)
    · exact ⟨6 * ((n - 3) / 18) + 1, by omega⟩
  exact (by omega : 3 * t + (n - 3 * t) = n) ▸ wilson a b (by omega) (cover_odd (by omega))

theorem theorem_4_3 (n : Nat) : 1 ≤ n → n ≠ 2 → n ≠ 6 →
    ∃ L M : Fin n → Fin n → Fin n, IsLatin L ∧ IsLatin M ∧ ∀ a b, ∃ i j, L i j = a ∧ M i j = b := by
  intro h two six
  obtain ⟨rows, len, cov⟩ := cover h two six
  -- A row that shows a value twice, or out of range, would leave too few for the other pairs.
  have tight i j (hi : i < 4) (hj : j < 4) (ne : i ≠ j) r (hr : r ∈ rows) :
      r i < n ∧ ∀ s ∈ rows, r i = s i → r j = s j → r = s := by
    have tot : ∀ p ∈ grid n n, ∃ r ∈ rows, (r i, r j) = p := fun (a, b) m => by
      simpa using cov i hi j hj ne a (mem_grid.1 m).1 b (mem_grid.1 m).2
    obtain ⟨p, hp, e⟩ := pigeon_onto (fun p (r : Nat → Nat) => (r i, r j) = p) nodup_grid tot (by intros; simp_all only) (by simp [len]) r hr
    subst e
    refine ⟨(mem_grid.1 hp).1, fun s hs a b => Classical.byContradiction fun no => ?_⟩
    obtain ⟨_, _, _, e⟩ := pigeon_onto (fun p (x : Nat → Nat) => (x i, x j) = p ∧ x ≠ s) (m := rows) (nodup_grid (a := n) (b := n))
      (fun p hp => by
        obtain ⟨x, hx, e⟩ := tot p hp
        by_cases xs : x = s
        · exact ⟨r, hr, by rw [a, b, ← xs, e], no⟩
        · exact ⟨x, hx, e, xs⟩) (fun _ _ _ _ _ _ x y => x.1.symm.trans y.1) (by simp [len]) s hs
    exact e rfl
  obtain ⟨R, hR⟩ := Classical.axiomOfChoice fun p : Fin n × Fin n => cov 0 (by omega) 1 (by omega) (by omega) _ p.1.2 _ p.2.2
  let S k (hk : k < 4) (ne : k ≠ 0) (i j : Fin n) : Fin n := ⟨R (i, j) k, (tight k 0 hk (by omega) ne _ (hR _).1).1⟩
  have inj k l (hk : k < 4) (hl : l < 4) (ne : k ≠ l) p q (a : R p k = R q k) (b : R p l = R q l) : p = q := by
    have e := (tight k l hk hl ne _ (hR p).1).2 _ (hR q).1 a b
    have x := (hR p).2; have y := (hR q).2; rw [e] at x; ext <;> omega
  have latin k hk ne (one : k ≠ 1) : IsLatin (S k hk ne) := fun i j l =>
    ⟨fun e => congrArg (·.2) (inj k 0 hk (by omega) ne (i, j) (i, l) (congrArg Fin.val e) (by rw [(hR _).2.1, (hR _).2.1])),
     fun e => congrArg (·.1) (inj k 1 hk (by omega) one (j, i) (l, i) (congrArg Fin.val e) (by rw [(hR _).2.2, (hR _).2.2]))⟩
  refine ⟨_, _, latin 2 (by omega) (by omega) (by omega), latin 3 (by omega) (by omega) (by omega), fun a b => ?_⟩
  obtain ⟨r, hr, x, y⟩ := cov 2 (by omega) 3 (by omega) (by omega) _ a.2 _ b.2
  have ⟨i, u⟩ := tight 0 1 (by omega) (by omega) (by omega) r hr
  have j := (tight 1 0 (by omega) (by omega) (by omega) r hr).1
  have k := hR (⟨_, i⟩, ⟨_, j⟩)
  have e := u _ k.1 k.2.1.symm k.2.2.symm
  exact ⟨⟨_, i⟩, ⟨_, j⟩, Fin.ext ((congrFun e 2).symm.trans x), Fin.ext ((congrFun e 3).symm.trans y)⟩

end OneFactor
