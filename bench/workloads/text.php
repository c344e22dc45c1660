<?php

declare(strict_types=1);

/** Short words of few letters, so that many repeat. */
function babble(int $length, int $seed): string
{
    $text = '';
    for ($i = 0; $i < $length; $i++) {
        $seed = ($seed * 1103515245 + 12345) & 0x7fffffff;
        $text .= 'etaoin  '[$seed >> 16 & 7];
    }
    return $text;
}

/** Splits a text by hand, and counts its words. */
function words(int $passes): void
{
    $text = babble(20000, 1);
    $counts = [];
    for ($pass = 0; $pass < $passes; $pass++) {
        $word = '';
        for ($i = 0, $length = strlen($text); $i < $length; $i++) {
            if ($text[$i] !== ' ') {
                $word .= $text[$i];
            } elseif ($word !== '') {
                $counts[$word] = ($counts[$word] ?? 0) + 1;
                $word = '';
            }
        }
    }
    echo count($counts), ' ', max($counts);
}

/** The Levenshtein distance between two texts, a row at a time. */
function distance(int $length): void
{
    $from = babble($length, 2);
    $to = babble($length, 3);
    $above = range(0, $length);
    for ($i = 0; $i < $length; $i++) {
        $row = [$i + 1];
        for ($j = 0; $j < $length; $j++) {
            $replace = $above[$j] + ($from[$i] === $to[$j] ? 0 : 1);
            $row[] = min($replace, min($above[$j + 1], $row[$j]) + 1);
        }
        $above = $row;
    }
    echo $above[$length];
}
