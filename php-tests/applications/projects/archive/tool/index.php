<?php

require __DIR__ . '/lib/greeting.php';

$self = new Phar(Phar::running(false));
echo Phar::running(), ': ', greeting('archive'), ' ', $self->getSignature()['hash_type'], ' ',
    $self->getMetadata()['version'], ' ', $self['index.php']->getMetadata(), "\n";
echo implode(' ', scandir(__DIR__)), "\n";
