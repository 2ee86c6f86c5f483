//! Making each part from a copy of the whole module.

use super::choice::Plan;
use anyhow::{Context, Result};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use walrus::ir::Value;
use walrus::{
    ConstExpr, ElementItems, ElementKind, FunctionBuilder, FunctionId, FunctionKind, GlobalKind,
    ImportedFunction, LocalFunction, Module, TableId, TypeId, ValType,
};

/// The rest imports the exports of the core under this name.
const CORE: &str = "core";

fn functions_by_index(module: &Module) -> BTreeMap<usize, FunctionId> {
    module
        .funcs
        .iter()
        .map(|own| (own.id().index(), own.id()))
        .collect()
}

fn main_table(module: &Module) -> Result<TableId> {
    module
        .tables
        .main_function_table()?
        .context("the module has no table")
}

fn constant(number: usize) -> ConstExpr {
    ConstExpr::Value(Value::I32(number as i32))
}

fn grow_table(module: &mut Module, plan: &Plan) -> Result<()> {
    let table = module.tables.get_mut(main_table(module)?);
    table.initial = (plan.offset + plan.table.len()) as u64;
    table.maximum = Some(table.initial);
    Ok(())
}

/// Keeps the waiting functions, imports all else, and puts those functions in the table.
pub fn make_rest(module: &mut Module, plan: &Plan) -> Result<()> {
    grow_table(module, plan)?;
    remove_all_but_code(module);
    let functions = functions_by_index(module);
    for (index, &id) in functions
        .iter()
        .filter(|(index, _)| !plan.waiting.contains(index))
    {
        let import = module.imports.add(CORE, &format!("f{index}"), id);
        let function = module.funcs.get_mut(id);
        let ty = function.ty();
        function.kind = FunctionKind::Import(ImportedFunction { import, ty });
    }
    for memory in module.memories.iter_mut() {
        memory.data_segments.clear();
        memory.import = Some(module.imports.add(
            CORE,
            &format!("m{}", memory.id().index()),
            memory.id(),
        ));
    }
    for table in module.tables.iter_mut() {
        table.elem_segments.clear();
        table.import = Some(module.imports.add(
            CORE,
            &format!("t{}", table.id().index()),
            table.id(),
        ));
    }
    for id in module
        .globals
        .iter()
        .map(|own| own.id())
        .collect::<Vec<_>>()
    {
        let import = module.imports.add(CORE, &format!("g{}", id.index()), id);
        module.globals.get_mut(id).kind = GlobalKind::Import(import);
    }
    let table = main_table(module)?;
    let mut place = plan.offset;
    for run in plan
        .table
        .chunk_by(|a, b| plan.waiting.contains(a) == plan.waiting.contains(b))
    {
        if plan.waiting.contains(&run[0]) {
            let kind = ElementKind::Active {
                table,
                offset: constant(place),
            };
            let items = ElementItems::Functions(run.iter().map(|index| functions[index]).collect());
            let segment = module.elements.add(kind, items);
            module.tables.get_mut(table).elem_segments.insert(segment);
        }
        place += run.len();
    }
    walrus::passes::gc::run(module);
    Ok(())
}

fn remove_all_but_code(module: &mut Module) {
    module.start = None;
    for id in module
        .imports
        .iter()
        .map(|own| own.id())
        .collect::<Vec<_>>()
    {
        module.imports.delete(id);
    }
    for id in module
        .exports
        .iter()
        .map(|own| own.id())
        .collect::<Vec<_>>()
    {
        module.exports.delete(id);
    }
    for id in module.data.iter().map(|own| own.id()).collect::<Vec<_>>() {
        module.data.delete(id);
    }
    for id in module
        .elements
        .iter()
        .map(|own| own.id())
        .collect::<Vec<_>>()
    {
        module.elements.delete(id);
    }
}

/// Drops the waiting functions, and exports what the rest imports.
pub fn make_core(module: &mut Module, plan: &Plan, rest: &Module) -> Result<()> {
    grow_table(module, plan)?;
    export_for(module, rest);
    let table = main_table(module)?;
    let functions = functions_by_index(module);
    let lacks_rest = module
        .globals
        .add_local(ValType::I32, true, false, constant(0));
    module.exports.add("lacks_rest", lacks_rest);
    let mut stand_ins: HashMap<TypeId, FunctionId> = HashMap::new();
    let mut items = Vec::new();
    for index in &plan.table {
        let id = functions[index];
        let ty = module.funcs.get(id).ty();
        if plan.waiting.contains(index) && !stand_ins.contains_key(&ty) {
            let stand_in = function(module, ty, &|body, _| {
                body.i32_const(1).global_set(lacks_rest).unreachable();
            });
            stand_ins.insert(ty, module.funcs.add_local(stand_in));
        }
        items.push(if plan.waiting.contains(index) {
            stand_ins[&ty]
        } else {
            id
        });
    }
    module
        .elements
        .iter_mut()
        .for_each(|segment| segment.items = ElementItems::Functions(items.clone()));
    let first_called = plan.offset + plan.table.len() - plan.called.len();
    for (at, index) in plan.called.iter().enumerate() {
        let ty = module.funcs.get(functions[index]).ty();
        let through_table = function(module, ty, &|body, arguments| {
            for &argument in arguments {
                body.local_get(argument);
            }
            body.i32_const((first_called + at) as i32)
                .call_indirect(ty, table);
        });
        module.funcs.get_mut(functions[index]).kind = FunctionKind::Local(through_table);
    }
    walrus::passes::gc::run(module);
    Ok(())
}

fn export_for(module: &mut Module, rest: &Module) {
    let wanted: BTreeSet<&str> = rest
        .imports
        .iter()
        .map(|import| import.name.as_str())
        .collect();
    let mut items: Vec<(String, walrus::ExportItem)> = Vec::new();
    items.extend(
        module
            .funcs
            .iter()
            .map(|own| (format!("f{}", own.id().index()), own.id().into())),
    );
    items.extend(
        module
            .memories
            .iter()
            .map(|own| (format!("m{}", own.id().index()), own.id().into())),
    );
    items.extend(
        module
            .tables
            .iter()
            .map(|own| (format!("t{}", own.id().index()), own.id().into())),
    );
    items.extend(
        module
            .globals
            .iter()
            .map(|own| (format!("g{}", own.id().index()), own.id().into())),
    );
    for (name, item) in items
        .into_iter()
        .filter(|(name, _)| wanted.contains(name.as_str()))
    {
        module.exports.add(&name, item);
    }
}

type Writer<'a> = &'a dyn Fn(&mut walrus::InstrSeqBuilder, &[walrus::LocalId]);

/// Builds a function of some type.
fn function(module: &mut Module, ty: TypeId, write: Writer) -> LocalFunction {
    let parameters = module.types.params(ty).to_vec();
    let results = module.types.results(ty).to_vec();
    let arguments: Vec<_> = parameters
        .iter()
        .map(|&own| module.locals.add(own))
        .collect();
    let mut builder = FunctionBuilder::new(&mut module.types, &parameters, &results);
    write(&mut builder.func_body(), &arguments);
    builder.local_func(arguments)
}
