<?php
// Prints as JSON, for each named extension that is loaded, a map from each declaration to its signature.

declare(strict_types=1);

// These hold the version of the build, or of a library that it uses, so only their type counts.
const VERSION_CONSTANTS = '/(^|_)(VERSION|VERNUM)(_|$)/';

function valueText(mixed $value): string
{
    return is_resource($value) ? 'resource' : var_export($value, true);
}

function parameterText(ReflectionParameter $parameter): string
{
    $text = ltrim($parameter->getType() . ' ') . ($parameter->isPassedByReference() ? '&' : '')
        . ($parameter->isVariadic() ? '...' : '') . '$' . $parameter->name;
    if ($parameter->isDefaultValueAvailable()) {
        return $text . ' = ' . valueText($parameter->getDefaultValue());
    }
    return $parameter->isOptional() && !$parameter->isVariadic() ? "$text = ?" : $text;
}

function functionText(ReflectionFunctionAbstract $function): string
{
    $words = $function instanceof ReflectionMethod ? Reflection::getModifierNames($function->getModifiers()) : [];
    if ($function->isDeprecated()) {
        $words[] = 'deprecated';
    }
    $words[] = ($function->returnsReference() ? '&(' : '(')
        . implode(', ', array_map(parameterText(...), $function->getParameters())) . ')';
    if ($function->hasTentativeReturnType()) {
        $words[] = ': tentative ' . $function->getTentativeReturnType();
    } elseif ($function->hasReturnType()) {
        $words[] = ': ' . $function->getReturnType();
    }
    return implode(' ', $words);
}

function classText(ReflectionClass $class): string
{
    $words = Reflection::getModifierNames($class->getModifiers());
    $words[] = $class->isInterface() ? 'interface' : ($class->isEnum() ? 'enum' : 'class');
    if ($parent = $class->getParentClass()) {
        $words[] = "extends $parent->name";
    }
    if ($interfaces = $class->getInterfaceNames()) {
        sort($interfaces);
        $words[] = 'implements ' . implode(', ', $interfaces);
    }
    return implode(' ', $words);
}

/**
 * A member counts once, in the class that declares it.
 *
 * @return iterable<string, string>
 */
function members(ReflectionClass $class): iterable
{
    foreach ($class->getMethods() as $method) {
        if ($method->class === $class->name) {
            yield "method $class->name::$method->name" => functionText($method);
        }
    }
    foreach ($class->getReflectionConstants() as $constant) {
        if ($constant->class === $class->name) {
            yield "constant $class->name::$constant->name" => valueText($constant->getValue());
        }
    }
}

/** @return iterable<string, string> */
function declarations(ReflectionExtension $extension): iterable
{
    foreach ($extension->getFunctions() as $function) {
        yield "function $function->name" => functionText($function);
    }
    foreach ($extension->getConstants() as $name => $value) {
        yield "constant $name" => preg_match(VERSION_CONSTANTS, $name) ? get_debug_type($value) : valueText($value);
    }
    foreach ($extension->getClasses() as $class) {
        yield "class $class->name" => classText($class);
        yield from members($class);
    }
}

error_reporting(E_ALL & ~E_DEPRECATED);
$extensions = [];
foreach (array_filter(array_slice($argv, 1), extension_loaded(...)) as $name) {
    $extensions[$name] = (object) iterator_to_array(declarations(new ReflectionExtension($name)));
}
echo json_encode((object) $extensions, JSON_THROW_ON_ERROR | JSON_INVALID_UTF8_SUBSTITUTE), "\n";
