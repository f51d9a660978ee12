//! Decides, for each name in each scope, whether it is local, shared through a cell, or global.

use std::collections::{BTreeSet, HashMap};

use ruff_python_ast::visitor::{Visitor, walk_except_handler, walk_expr, walk_pattern, walk_stmt};
use ruff_python_ast::{self as ast, Expr, ExprContext, Pattern, Stmt};
use ruff_text_size::{Ranged, TextRange};

use super::{Compiled, SyntaxError};

pub const CLASS_CELL: &str = "__class__";
/// The hidden first parameter: a comprehension's outermost iterator, or a class body's namespace.
const HIDDEN: &str = ".0";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Module,
    Class,
    Function,
    Comprehension,
}

#[derive(Default)]
pub struct Scope {
    pub kind: Kind,
    parent: usize,
    /// The class whose private names (`__x`) it may use.
    class_name: Option<String>,
    /// Parameters first, in register order.
    pub locals: Vec<String>,
    pub parameters: usize,
    pub cells: BTreeSet<String>,
    pub free: Vec<String>,
    pub globals: BTreeSet<String>,
    nonlocals: Vec<(String, TextRange)>,
    used: BTreeSet<String>,
    /// What a module has assigned so far, since it has no locals to tell that.
    assigned: BTreeSet<String>,
    /// Locals that `del` or `:=` may change at any point, so each read checks and copies.
    pub volatile: BTreeSet<String>,
    pub is_generator: bool,
}

impl Scope {
    pub fn mangle(&self, name: &str) -> String {
        match &self.class_name {
            Some(class) if name.starts_with("__") && !name.ends_with("__") => {
                format!("_{}{name}", class.trim_start_matches('_'))
            }
            _ => name.to_owned(),
        }
    }

    pub fn local_index(&self, name: &str) -> Option<usize> {
        self.locals.iter().position(|local| local == name)
    }

    /// The keyword that gave the name to an outer scope.
    fn declaration_of(&self, name: &str) -> Option<&'static str> {
        let is_nonlocal = self.nonlocals.iter().any(|(other, _)| other == name);
        if self.globals.contains(name) { Some("global") } else { is_nonlocal.then_some("nonlocal") }
    }

    fn bind(&mut self, name: String) {
        match self.kind {
            _ if self.declaration_of(&name).is_some() || self.local_index(&name).is_some() => {}
            Kind::Module => _ = self.assigned.insert(name),
            _ => self.locals.push(name),
        }
    }
}

pub struct Scopes {
    all: Vec<Scope>,
    by_node: HashMap<TextRange, usize>,
    current: usize,
    /// Whether this is inside what a comprehension iterates over.
    is_in_iterable: bool,
    error: Option<SyntaxError>,
}

impl Scopes {
    pub fn analyse(body: &[Stmt], result: Option<&Expr>) -> Compiled<Scopes> {
        let mut scopes = Scopes {
            all: vec![Scope::default()],
            by_node: HashMap::new(),
            current: 0,
            is_in_iterable: false,
            error: None,
        };
        scopes.visit_body(body);
        result.into_iter().for_each(|result| scopes.visit_expr(result));
        for index in 1..scopes.all.len() {
            for name in std::mem::take(&mut scopes.all[index].used) {
                let scope = &scopes.all[index];
                if scope.local_index(&name).is_none() && !scope.globals.contains(&name) {
                    scopes.capture(index, &name);
                }
            }
            for (name, range) in scopes.all[index].nonlocals.clone() {
                if !scopes.capture(index, &name) {
                    scopes.fail(format!("no binding for nonlocal '{name}' found"), range);
                }
            }
        }
        scopes.error.take().map_or(Ok(scopes), Err)
    }

    pub fn module(&self) -> &Scope {
        &self.all[0]
    }

    pub fn of(&self, node: impl Ranged) -> &Scope {
        &self.all[self.by_node[&node.range()]]
    }

    /// Threads a name from the function that owns it down to a scope. False where it is a global.
    fn capture(&mut self, index: usize, name: &str) -> bool {
        let parent_index = self.all[index].parent;
        let parent = &mut self.all[parent_index];
        let owns = match parent.kind {
            Kind::Module => return false,
            Kind::Class => name == CLASS_CELL,
            _ if parent.globals.contains(name) => return false,
            _ => parent.local_index(name).is_some(),
        };
        if owns {
            parent.cells.insert(name.to_owned());
        } else if !self.capture(parent_index, name) {
            return false;
        }
        if !self.all[index].free.iter().any(|free| free == name) {
            self.all[index].free.push(name.to_owned());
        }
        true
    }

    fn fail(&mut self, message: String, node: impl Ranged) {
        self.error.get_or_insert(SyntaxError::new(message, node));
    }

    fn scope(&mut self) -> &mut Scope {
        &mut self.all[self.current]
    }

    fn bind(&mut self, name: &str) {
        let name = self.scope().mangle(name);
        self.scope().bind(name);
    }

    fn bind_volatile(&mut self, name: &str) {
        let name = self.scope().mangle(name);
        self.scope().volatile.insert(name.clone());
        self.scope().bind(name);
    }

    fn nested(&mut self, kind: Kind, node: TextRange, visit: impl FnOnce(&mut Scopes)) {
        let (parent, class_name) = (self.current, self.scope().class_name.clone());
        self.current = self.all.len();
        self.by_node.insert(node, self.current);
        self.all.push(Scope { kind, parent, class_name, ..Scope::default() });
        if kind != Kind::Function {
            self.bind(HIDDEN);
            self.scope().parameters = 1;
        }
        visit(self);
        self.current = parent;
    }

    fn function(&mut self, node: TextRange, parameters: Option<&ast::Parameters>, visit: impl FnOnce(&mut Scopes)) {
        let named = || parameters.into_iter().flat_map(ast::Parameters::iter_non_variadic_params);
        named().filter_map(|parameter| parameter.default()).for_each(|default| self.visit_expr(default));
        self.nested(Kind::Function, node, |scopes| {
            let variadic = parameters.into_iter().flat_map(|all| all.vararg.iter().chain(&all.kwarg));
            for parameter in named().map(|named| &named.parameter).chain(variadic.map(|boxed| &**boxed)) {
                let mangled = scopes.scope().mangle(&parameter.name);
                if scopes.scope().local_index(&mangled).is_some() {
                    scopes.fail(format!("duplicate argument '{}' in function definition", parameter.name), parameter);
                }
                scopes.bind(&parameter.name);
            }
            scopes.scope().parameters = scopes.scope().locals.len();
            visit(scopes);
        });
    }

    fn comprehension(&mut self, node: &Expr, clauses: &[ast::Comprehension], results: &[Option<&Expr>]) {
        self.iterable(&clauses[0].iter);
        self.nested(Kind::Comprehension, node.range(), |scopes| {
            scopes.scope().is_generator = node.is_generator_expr();
            for (index, clause) in clauses.iter().enumerate() {
                if index > 0 {
                    scopes.iterable(&clause.iter);
                }
                scopes.visit_expr(&clause.target);
                clause.ifs.iter().for_each(|test| scopes.visit_expr(test));
            }
            results.iter().flatten().for_each(|result| scopes.visit_expr(result));
        });
    }

    fn iterable(&mut self, iterable: &Expr) {
        let outer = std::mem::replace(&mut self.is_in_iterable, true);
        self.visit_expr(iterable);
        self.is_in_iterable = outer;
    }

    /// `:=` binds in the nearest scope that is no comprehension.
    fn bind_walrus(&mut self, target: &ast::ExprName) {
        let (inner, name) = (self.current, &target.id);
        let mangled = self.scope().mangle(name);
        self.scope().used.insert(mangled.clone());
        let refuse = |scopes: &mut Scopes, why: &str| scopes.fail(format!("assignment expression {why}"), target);
        if self.is_in_iterable {
            refuse(self, "cannot be used in a comprehension iterable expression");
        }
        while self.scope().kind == Kind::Comprehension {
            if self.scope().local_index(&mangled).is_some() {
                refuse(self, &format!("cannot rebind comprehension iteration variable '{name}'"));
            }
            self.current = self.scope().parent;
        }
        if self.current != inner && self.scope().kind == Kind::Class {
            refuse(self, "within a comprehension cannot be used in a class body");
        }
        self.bind_volatile(name);
        self.current = inner;
    }

    fn declare(&mut self, keyword: &str, name: &ast::Identifier) {
        let mangled = self.scope().mangle(name);
        match self.scope().local_index(&mangled) {
            Some(index) if index < self.scope().parameters => {
                self.fail(format!("name '{name}' is parameter and {keyword}"), name);
            }
            index if index.is_some() || self.scope().assigned.contains(&mangled) => {
                self.fail(format!("name '{name}' is assigned to before {keyword} declaration"), name);
            }
            _ if self.scope().used.contains(&mangled) && self.scope().declaration_of(&mangled).is_none() => {
                self.fail(format!("name '{name}' is used prior to {keyword} declaration"), name);
            }
            _ if self.scope().declaration_of(&mangled).is_some_and(|earlier| earlier != keyword) => {
                self.fail(format!("name '{name}' is nonlocal and global"), name);
            }
            _ if keyword == "global" => _ = self.scope().globals.insert(mangled),
            _ if self.current == 0 => self.fail("nonlocal declaration not allowed at module level".into(), name),
            _ => self.scope().nonlocals.push((mangled, name.range)),
        }
    }
}

impl<'a> Visitor<'a> for Scopes {
    fn visit_stmt(&mut self, statement: &'a Stmt) {
        match statement {
            Stmt::FunctionDef(function) => {
                function.decorator_list.iter().for_each(|decorator| self.visit_decorator(decorator));
                self.bind(&function.name);
                self.function(function.range, Some(&function.parameters), |scopes| scopes.visit_body(&function.body));
            }
            Stmt::ClassDef(class) => {
                class.decorator_list.iter().for_each(|decorator| self.visit_decorator(decorator));
                class.arguments.iter().for_each(|arguments| self.visit_arguments(arguments));
                self.bind(&class.name);
                self.nested(Kind::Class, class.range, |scopes| {
                    scopes.scope().class_name = Some(class.name.to_string());
                    scopes.bind(CLASS_CELL);
                    scopes.visit_body(&class.body);
                });
            }
            Stmt::Import(ast::StmtImport { names, .. }) | Stmt::ImportFrom(ast::StmtImportFrom { names, .. }) => {
                // A module may declare a name global after importing it.
                if self.current != 0 {
                    names.iter().for_each(|alias| self.bind(imported_name(alias)));
                }
            }
            Stmt::Global(global) => global.names.iter().for_each(|name| self.declare("global", name)),
            Stmt::Nonlocal(nonlocal) => nonlocal.names.iter().for_each(|name| self.declare("nonlocal", name)),
            Stmt::AnnAssign(annotated)
                if let Expr::Name(name) = &*annotated.target
                    && self.current != 0
                    && let Some(keyword) = self.scope().declaration_of(&name.id) =>
            {
                self.fail(format!("annotated name '{}' can't be {keyword}", name.id), statement);
            }
            _ => walk_stmt(self, statement),
        }
    }

    fn visit_expr(&mut self, expression: &'a Expr) {
        match expression {
            Expr::Name(name) => match name.ctx {
                ExprContext::Store => self.bind(&name.id),
                ExprContext::Del => self.bind_volatile(&name.id),
                _ => {
                    let mangled = self.scope().mangle(&name.id);
                    self.scope().used.insert(mangled);
                    if name.id == "super" && self.scope().kind != Kind::Class {
                        self.scope().used.insert(CLASS_CELL.to_owned());
                    }
                }
            },
            Expr::Named(walrus) => {
                self.visit_expr(&walrus.value);
                walrus.target.as_name_expr().into_iter().for_each(|name| self.bind_walrus(name));
            }
            Expr::Lambda(lambda) => {
                self.function(lambda.range, lambda.parameters.as_deref(), |scopes| scopes.visit_expr(&lambda.body));
            }
            Expr::ListComp(ast::ExprListComp { elt, generators, .. })
            | Expr::SetComp(ast::ExprSetComp { elt, generators, .. })
            | Expr::Generator(ast::ExprGenerator { elt, generators, .. }) => {
                self.comprehension(expression, generators, &[Some(elt)]);
            }
            Expr::DictComp(dict) => {
                self.comprehension(expression, &dict.generators, &[dict.key.as_deref(), Some(&dict.value)]);
            }
            Expr::Yield(_) | Expr::YieldFrom(_) => {
                if self.scope().kind != Kind::Function {
                    self.fail("'yield' outside function".into(), expression);
                }
                self.scope().is_generator = true;
                walk_expr(self, expression);
            }
            _ => walk_expr(self, expression),
        }
    }

    fn visit_arguments(&mut self, arguments: &'a ast::Arguments) {
        let names = || arguments.keywords.iter().filter_map(|keyword| keyword.arg.as_ref());
        for (index, name) in names().enumerate() {
            if names().take(index).any(|earlier| earlier.id == name.id) {
                self.fail(format!("keyword argument repeated: {name}"), name);
            }
        }
        ast::visitor::walk_arguments(self, arguments);
    }

    fn visit_except_handler(&mut self, handler: &'a ast::ExceptHandler) {
        let ast::ExceptHandler::ExceptHandler(clause) = handler;
        clause.name.iter().for_each(|name| self.bind_volatile(name));
        walk_except_handler(self, handler);
    }

    fn visit_pattern(&mut self, pattern: &'a Pattern) {
        if let Pattern::MatchAs(ast::PatternMatchAs { name: Some(name), .. })
        | Pattern::MatchStar(ast::PatternMatchStar { name: Some(name), .. })
        | Pattern::MatchMapping(ast::PatternMatchMapping { rest: Some(name), .. }) = pattern
        {
            self.bind(name);
        }
        walk_pattern(self, pattern);
    }
}

/// The name that an import binds: `a` for `import a.b`.
pub fn imported_name(alias: &ast::Alias) -> &str {
    alias.asname.as_deref().unwrap_or_else(|| alias.name.split('.').next().unwrap_or_default())
}
