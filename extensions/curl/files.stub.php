<?php

/** @not-serializable */
class CURLFile
{
    public string $name = "";
    public string $mime = "";
    public string $postname = "";

    public function __construct(string $filename, ?string $mime_type = null, ?string $posted_filename = null) {}

    /** @tentative-return-type */
    public function getFilename(): string
    {
        return $this->name;
    }

    /** @tentative-return-type */
    public function getMimeType(): string
    {
        return $this->mime;
    }

    /** @tentative-return-type */
    public function getPostFilename(): string
    {
        return $this->postname;
    }

    /** @tentative-return-type */
    public function setMimeType(string $mime_type): void
    {
        $this->mime = $mime_type;
    }

    /** @tentative-return-type */
    public function setPostFilename(string $posted_filename): void
    {
        $this->postname = $posted_filename;
    }
}

class CURLStringFile
{
    public string $data;
    public string $postname;
    public string $mime;

    public function __construct(string $data, string $postname, string $mime = "application/octet-stream")
    {
        $this->data = $data;
        $this->postname = $postname;
        $this->mime = $mime;
    }
}

function curl_file_create(string $filename, ?string $mime_type = null, ?string $posted_filename = null): CURLFile {}
