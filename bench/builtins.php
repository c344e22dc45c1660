<?php

// Times the builtins that libraries lean on. Usage: builtins.php [SIZE [NAME...]]
// Each line has the time of a million elements' worth of calls, on inputs of SIZE words or elements, and a
// digest of the result.

declare(strict_types=1);

/** @return list<string> */
function random_words(int $count): array
{
    $words = [];
    for ($seed = 1; count($words) < $count;) {
        $seed = ($seed * 1103515245 + 12345) & 0x7fffffff;
        $words[] = substr(base_convert((string) $seed, 10, 36) . 'Phorc', 0, 3 + ($seed >> 8) % 7);
    }
    return $words;
}

/** @return array<string, Closure(): mixed> */
function cases(int $size): array
{
    $words = random_words($size);
    $numbers = array_map(fn (string $word): int => crc32($word) % (10 * $size), $words);
    $map = array_combine($words, $numbers);
    $rows = array_map(fn (string $word, int $id): array => ['id' => $id, 'name' => $word], $words, $numbers);
    $text = implode(' ', $words);
    $markup = '<p class="é">' . implode(' & <b>', $words);
    $json = json_encode($rows);
    $serialized = serialize($rows);
    $each = fn (Closure $call): Closure => function () use ($call, $words): mixed {
        foreach ($words as $word) {
            $last = $call($word);
        }
        return $last;
    };
    $sorted = fn (Closure $sort, array $input): Closure => function () use ($sort, $input): array {
        $sort($input);
        return $input;
    };
    return [
        'sort' => $sorted(sort(...), $numbers),
        'sort_strings' => $sorted(sort(...), $words),
        'ksort' => $sorted(ksort(...), $map),
        'usort' => $sorted(fn (array &$list): bool => usort($list, fn (int $a, int $b): int => $a <=> $b), $numbers),
        'str_replace' => fn (): string => str_replace(['a', 'Ph'], ['<>', ''], $text),
        'strtr' => fn (): string => strtr($text, ['a' => '<>', 'Ph' => '', 'z1' => 'y']),
        'implode' => fn (): string => implode(', ', $words),
        'explode' => fn (): array => explode(' ', $text),
        'sprintf' => $each(fn (string $word): string => sprintf('%s: %05d, %.2f', $word, $size, 1.5)),
        'substr' => $each(fn (string $word): string => substr($word, 1, -1)),
        'strpos' => $each(fn (string $word): int|false => strpos($word, 'Ph')),
        'str_contains' => $each(fn (string $word): bool => str_contains($word, 'a')),
        'trim' => $each(fn (string $word): string => trim($word, 'a..f1')),
        'strtolower' => $each(fn (string $word): string => strtolower($word)),
        'ucfirst' => $each(fn (string $word): string => ucfirst($word)),
        'str_repeat' => $each(fn (string $word): string => str_repeat($word, 4)),
        'strspn' => $each(fn (string $word): int => strspn($word, 'abcdefghijklm0123456789')),
        'md5' => fn (): string => md5($text),
        'htmlspecialchars' => fn (): string => htmlspecialchars($markup),
        'preg_match' => $each(fn (string $word): int => preg_match('/^([a-z]+)(\d*)/', $word, $groups)),
        'preg_match_all' => fn (): int => preg_match_all('/(\w)(\w+)/', $text, $groups),
        'preg_replace' => fn (): string => preg_replace('/(\d+)/', '[$1]', $text),
        'preg_replace_callback' => fn (): string => preg_replace_callback('/\d+/', fn (array $m): string => "$m[0].", $text),
        'preg_split' => fn (): array => preg_split('/\s+/', $text),
        'json_encode' => fn (): string => json_encode($rows),
        'json_decode' => fn (): array => json_decode($json, true),
        'serialize' => fn (): string => serialize($rows),
        'unserialize' => fn (): array => unserialize($serialized),
        'array_map' => fn (): array => array_map('strlen', $words),
        'array_filter' => fn (): array => array_filter($numbers, fn (int $n): bool => $n % 2 === 0),
        'array_merge' => fn (): array => array_merge($words, $numbers),
        'array_merge_maps' => fn (): array => array_merge($map, ['extra' => 1]),
        'array_replace' => fn (): array => array_replace($map, $map),
        'array_keys' => fn (): array => array_keys($map),
        'array_values' => fn (): array => array_values($map),
        'array_flip' => fn (): array => array_flip($words),
        'array_slice' => fn (): array => array_slice($words, 1),
        'array_reverse' => fn (): array => array_reverse($words),
        'array_unique' => fn (): array => array_unique($words),
        'array_column' => fn (): array => array_column($rows, 'name'),
        'array_diff_key' => fn (): array => array_diff_key($map, ['extra' => 1]),
        'array_key_exists' => $each(fn (string $word): bool => array_key_exists($word, $map)),
        'in_array' => fn (): bool => in_array('absent', $words, true),
        'array_pop' => $sorted(function (array &$list): void { while (array_pop($list) !== null); }, $words),
    ];
}

/** @param list<string> $names */
function main(int $size, array $names): void
{
    $rounds = intdiv(1_000_000, $size);
    foreach (cases($size) as $name => $case) {
        if ($names && !in_array($name, $names, true)) {
            continue;
        }
        $digest = crc32(serialize($case()));
        $start = hrtime(true);
        for ($round = 0; $round < $rounds; $round++) {
            $case();
        }
        printf("%-22s %10.3f ms %08x\n", $name, (hrtime(true) - $start) / 1e6, $digest);
    }
}

main(min(max((int) ($argv[1] ?? 1000), 1), 1_000_000), array_slice($argv, 2));
