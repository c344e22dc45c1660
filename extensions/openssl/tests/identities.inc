<?php
// A scratch folder, and certificates that are made on the spot.
$folder = sys_get_temp_dir() . '/openssl-' . bin2hex(random_bytes(6));
mkdir($folder);
register_shutdown_function(function () use ($folder): void {
    array_map(unlink(...), glob("$folder/*"));
    rmdir($folder);
});

/** Gives the certificate, its key, and a file that holds both. */
function identity(string $name, ?array $issuer = null, bool $is_rsa = false): array
{
    global $folder;
    $key = openssl_pkey_new($is_rsa ? ['private_key_bits' => 2048] : ['private_key_type' => OPENSSL_KEYTYPE_EC, 'curve_name' => 'prime256v1']);
    $request = openssl_csr_new(['CN' => $name], $key);
    $certificate = openssl_csr_sign($request, $issuer[0] ?? null, $issuer[1] ?? $key, 1, ['digest_alg' => 'sha256'], crc32($name));
    openssl_x509_export($certificate, $text);
    openssl_pkey_export($key, $secret);
    file_put_contents($path = "$folder/" . md5($name), $text . $secret);
    return [$certificate, $key, $path];
}

function show(mixed ...$values): void
{
    echo json_encode($values), "\n";
}
