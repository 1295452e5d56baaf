import Lean.Elab.Tactic.ElabTerm
import Lean.Meta.Tactic.AuxLemma
import OneFactor.Formulas.Linear

/-!
# The two tactics of a generated proof

`certify` hands a certificate to the kernel, and `only` narrows the context. They check nothing
themselves, and need no trust: the kernel checks what they build.
-/

namespace OneFactor.Formulas.Linear

open Lean Elab Tactic Meta

/-- The state is the list of the variables that have been met. -/
abbrev ReadM := StateRefT (Array Expr) MetaM

def numeral? (e : Expr) : Option Expr :=
  if e.isAppOfArity ``OfNat.ofNat 3 then some e.appFn!.appArg! else none

partial def readTerm (e : Expr) : ReadM Expr := do
  let e := e.consumeMData
  if e.isFVar then
    let known ← get
    let i := known.findIdx (· == e)
    if i == known.size then set (known.push e)
    return mkApp (mkConst ``Term.var) (mkRawNatLit i)
  if let some k := numeral? e then return mkApp (mkConst ``Term.num) k
  let head := e.getAppFn.constName
  if head == ``Neg.neg then return mkApp (mkConst ``Term.neg) (← readTerm e.appArg!)
  let .app (.app _ a) b := e | throwError "not a linear term: {e}"
  if head == ``HAdd.hAdd then return mkApp2 (mkConst ``Term.add) (← readTerm a) (← readTerm b)
  if head == ``HSub.hSub then return mkApp2 (mkConst ``Term.sub) (← readTerm a) (← readTerm b)
  if head == ``HMul.hMul then
    if let some k := numeral? a then return mkApp2 (mkConst ``Term.times) k (← readTerm b)
    if let some k := numeral? b then return mkApp2 (mkConst ``Term.timesRight) (← readTerm a) k
    if a.isAppOf ``Neg.neg then
      if let some k := numeral? a.appArg! then return mkApp2 (mkConst ``Term.negTimes) k (← readTerm b)
  throwError "not a linear term: {e}"

partial def readForm (e : Expr) : ReadM Expr := do
  let e := e.consumeMData
  if let .forallE _ p q _ := e then return mkApp2 (mkConst ``Form.imp) (← readForm p) (← readForm q)
  let head := e.getAppFn.constName
  if head == ``True then return mkConst ``Form.tt
  if head == ``False then return mkConst ``Form.ff
  if head == ``Not then return mkApp (mkConst ``Form.not) (← readForm e.appArg!)
  let .app (.app _ a) b := e | throwError "not a linear formula: {e}"
  if head == ``And then return mkApp2 (mkConst ``Form.and) (← readForm a) (← readForm b)
  if head == ``Or then return mkApp2 (mkConst ``Form.or) (← readForm a) (← readForm b)
  let a ← readTerm a
  let b ← readTerm b
  if head == ``LE.le then return mkApp2 (mkConst ``Form.le) a b
  if head == ``Eq then return mkApp2 (mkConst ``Form.eq) a b
  if head == ``LT.lt then return mkApp2 (mkConst ``Form.lt) a b
  if head == ``GE.ge then return mkApp2 (mkConst ``Form.le) b a
  if head == ``GT.gt then return mkApp2 (mkConst ``Form.lt) b a
  if head == ``Ne then return mkApp (mkConst ``Form.not) (mkApp2 (mkConst ``Form.eq) a b)
  throwError "not a linear formula: {e}"

/-- The tree in postfix: 3m is `sum m`, 3i+1 is `cases i`, and 3i+2 is `split` on term i. -/
def readCertificate (terms : Array Expr) (code : Array Nat) : Option Expr :=
  List.head? <| code.foldl (init := []) fun stack n =>
    match n % 3, stack with
    | 0, _ => mkApp (mkConst ``Certificate.sum) (mkRawNatLit (n / 3)) :: stack
    | 1, r :: l :: rest => mkApp3 (mkConst ``Certificate.cases) (mkRawNatLit (n / 3)) l r :: rest
    | _, r :: l :: rest => mkApp3 (mkConst ``Certificate.split) terms[n / 3]! l r :: rest
    | _, _ => []

/-- `certify [facts] [terms] code` proves a linear goal from linear facts. -/
elab "certify " "[" facts:term,* "]" "[" terms:term,* "]" code:num* : tactic => withMainContext do
  let goal ← getMainGoal
  let facts ← facts.getElems.mapM fun fact => do instantiateMVars (← elabTerm fact none)
  let terms ← terms.getElems.mapM fun t => do instantiateMVars (← elabTerm t (mkConst ``Int))
  let target ← facts.foldrM (init := ← instantiateMVars (← goal.getType)) fun fact rest => do
    return mkForall `fact .default (← instantiateMVars (← inferType fact)) rest
  let ((form, terms), env) ← (do return (← readForm target, ← terms.mapM readTerm) : ReadM _).run #[]
  let some certificate := readCertificate terms (code.map (·.getNat)) | throwError "not a certificate"
  let env ← mkListLit (mkConst ``Int) env.toList
  -- As a lemma of its own, the certificate is checked with fresh caches, which bounds the kernel's memory.
  let check := mkApp3 (mkConst ``Eq [1]) (mkConst ``Bool)
    (mkApp2 (mkConst ``Certificate.proves) certificate form) (mkConst ``true)
  let checked ← withOptions (Elab.async.set · false) <| mkAuxLemma [] check reflBoolTrue (cache := false)
  let proof := mkApp4 (mkConst ``valid) env form certificate (mkConst checked)
  goal.assign (mkAppN (mkExpectedPropHint proof target) facts)

/-- Leaves the goal with these facts and no others, and with the values of its `let`s forgotten. -/
elab "only " "[" facts:term,* "]" : tactic => withMainContext do
  let goal ← getMainGoal
  let facts ← facts.getElems.mapM fun fact => do instantiateMVars (← elabTerm fact none)
  let target ← facts.foldrM (init := ← instantiateMVars (← goal.getType)) fun fact rest => do
    return mkForall `fact .default (← instantiateMVars (← inferType fact)) rest
  let used := (collectFVars {} target).fvarSet
  let context := (← getLCtx).foldl (init := {}) fun (context : LocalContext) decl =>
    if used.contains decl.fvarId then context.mkLocalDecl decl.fvarId decl.userName decl.type else context
  let narrow ← mkFreshExprMVarAt context #[] target .syntheticOpaque
  goal.assign (mkAppN narrow facts)
  replaceMainGoal [(← narrow.mvarId!.introN facts.size).2]

end OneFactor.Formulas.Linear
